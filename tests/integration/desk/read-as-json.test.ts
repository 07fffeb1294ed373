// Pages read some rows by hand-written SQL. It must give what Prisma gives, column for column.
import { expect, it } from "vitest";
import { companySql, findCompany, toCompany } from "@/lib/desk/company/company";
import { loadContent } from "@/lib/desk/quotes/lines/draft";
import { db } from "@/lib/platform/database/client";
import { readList } from "@/lib/platform/database/lists";
import { makeCompany } from "@/tests/support/factories";
import { restoreReleased } from "@/tests/support/released";

it.each([null, "9999.9999", "0.1835"])("reads the company, with energy at %s", async (price) => {
  await makeCompany({ vatRatePct: "8.10", reservePct: "99.99", energyPricePerKwh: price });
  expect((await readList(companySql)).map(toCompany)).toEqual([await findCompany()]);
});

it("reads a quote's drives and lines, in a transaction or not", async () => {
  await restoreReleased();
  const { id, quoteId } = await db.quoteLine.findFirst({
    where: { driveId: { not: null }, quote: { status: "draft" } },
  });
  const amounts = { unitPrice: "9999999999.9999", unitCost: "0.0001", discountPct: "12.50" };
  await db.quoteLine.update({ where: { id }, data: amounts });
  const query = { where: { quoteId }, omit: { quoteId: true }, orderBy: { position: "asc" } };
  const drives = await db.quoteDrive.findMany(query);
  const expected = {
    drives: drives.map((drive) => ({ ...drive, asSold: drive.asSold ?? undefined })),
    lines: (await db.quoteLine.findMany(query)).map((line) => ({
      ...line,
      quantity: line.quantity.toNumber(),
      unitPrice: line.unitPrice?.toFixed() ?? null,
      unitCost: line.unitCost?.toFixed() ?? null,
      discountPct: line.discountPct.toFixed(),
    })),
  };
  expect(await loadContent(db, quoteId)).toEqual(expected);
  expect(await db.$transaction((tx) => loadContent(tx, quoteId))).toEqual(expected);
});
