import { buffer } from "node:stream/consumers";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { tableFormats, writeTable } from "@/lib/formats/files/write-table";
import { locales } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import { fullReport } from "@/lib/desk/imports/full-report";
import { getImport } from "@/lib/desk/imports/get-import";
import { runImport } from "@/lib/desk/imports/run-import";
import { applyImport, rereadImport } from "@/lib/desk/imports/steps";
import { exportNetPrices, exportPrices } from "@/lib/desk/catalogue/price-files/export-prices";
import { makeAccount, makeCompany, makeManager } from "@/tests/support/factories";
import { apply, preview } from "@/tests/support/imports";
import { listPrices, offersOf } from "@/tests/support/catalogue";

let manager;
const plain = { skipFaulty: false, removeAbsent: false };
const stored = async () =>
  (await db.article.findMany({ include: { prices: true }, orderBy: { code: "asc" } })).map(
    ({ code, prices }) => `${code}=${prices[0].unitPrice}`,
  );

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
});

beforeEach(async () => {
  await db.priceList.deleteMany();
  await listPrices([
    { code: "480 H 200", unitPrice: "30", unitCost: "12", description: "Belt" },
    { code: "SPA 2800", unitPrice: "13.75" },
  ]);
});

test("a preview sorts the rows and changes nothing", async () => {
  const job = await preview(
    manager,
    "prices",
    "code;prix\n480h200;37,45\nspa2800;13,75\nB60;9\nX;?",
  );
  expect(job.report.effect).toMatchObject({
    counts: { created: 1, changed: 1, unchanged: 1, faulty: 1, absent: 0 },
    changed: [
      { row: 2, subject: "480 H 200", before: { price: "30.00" }, after: { price: "37.45" } },
    ],
    problems: [{ row: 5, column: "prix" }],
  });
  expect(await stored()).toEqual(["480 H 200=30", "SPA 2800=13.75"]);
  const report = await fullReport(manager, job.id, translator("en"));
  expect((await buffer(writeTable(report, "csv", "en"))).toString()).toContain(
    "2,Changed,480 H 200,Price,30.00,37.45",
  );
});

test("faulty rows stop the import until the manager leaves them out", async () => {
  const job = await preview(manager, "prices", "code;prix\nB60;9\nSPA2800;?");
  await expect(apply(manager, job)).rejects.toMatchObject({ field: "skipFaulty" });
  await expect(apply(manager, job, { skipFaulty: true, removeAbsent: true })).rejects.toMatchObject(
    { key: "files.import.cannotRemove" },
  );
  expect((await apply(manager, job, { skipFaulty: true })).status).toBe("applied");
  expect(await stored()).toEqual(["480 H 200=30", "B60=9", "SPA 2800=13.75"]);
});

test("a missing column keeps its values and an empty cell clears one", async () => {
  await apply(manager, await preview(manager, "prices", "code;prix;coût\n480H200;31;"));
  expect(
    await db.article.findFirst({ where: { code: "480 H 200" }, include: { prices: true } }),
  ).toMatchObject({
    description: "Belt",
    prices: [{ unitCost: null }],
  });
});

test("a price edited since the preview takes the file's value", async () => {
  const job = await preview(manager, "prices", "code;prix\nSPA 2800;13,75\nB60;9");
  await db.price.updateMany({ where: { article: { code: "SPA 2800" } }, data: { unitPrice: 99 } });
  expect((await apply(manager, job)).report.effect.counts).toMatchObject({
    created: 1,
    changed: 1,
  });
  expect(await stored()).toContain("SPA 2800=13.75");
});

test("a complete list can remove what it lacks", async () => {
  await apply(manager, await preview(manager, "prices", "code;prix\nSPA2800;14"), {
    removeAbsent: true,
  });
  expect(await stored()).toEqual(["SPA 2800=14"]);
});

test("unknown titles wait for a mapping, and an older preview cannot be applied", async () => {
  const job = await preview(manager, "prices", "Montant;Chose\n9;B60");
  expect(job.report.layout.unresolved).toEqual(["code", "price"]);
  await rereadImport(manager, job.id, job.step, { columns: { code: "B", price: "A" } });
  await runImport(job.id);
  await expect(apply(manager, job)).rejects.toMatchObject({ key: "files.import.outdated" });
  await apply(manager, await getImport(manager, job.id));
  expect(await stored()).toContain("B60=9");
});

test("a failure after the first batch leaves no row behind", async () => {
  const rows = Array.from({ length: 10_001 }, (_, index) => `ART-${index};1`);
  const job = await preview(manager, "prices", `code;prix\n${rows.join("\n")}`);
  await db.$executeRaw`ALTER TABLE "Article" ADD CONSTRAINT fault CHECK (code <> 'ART-10000')`;
  const failed = await apply(manager, job);
  await db.$executeRaw`ALTER TABLE "Article" DROP CONSTRAINT fault`;
  expect(failed.status).toBe("failed");
  expect(await db.price.count()).toBe(2);
});

test("of two simultaneous confirmations one wins", async () => {
  const { id, step } = await preview(manager, "prices", "code;prix\nB60;9");
  const results = await Promise.allSettled([1, 2].map(() => applyImport(manager, id, step, plain)));
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("an import whose server died shows as interrupted, and can be read again", async () => {
  const { id, step } = await preview(manager, "prices", "code;prix\nB60;9");
  await applyImport(manager, id, step, plain);
  await db.import.update({ where: { id }, data: { updatedAt: new Date(Date.now() - 600_000) } });
  const stalled = await getImport(manager, id);
  expect(stalled.report.failure.key).toBe("files.import.interrupted");
  await rereadImport(manager, id, stalled.step);
  await runImport(id);
  expect((await getImport(manager, id)).report.effect.counts.created).toBe(1);
});

test("a file that cannot be read says why", async () => {
  expect(await preview(manager, "prices", "%PDF-1.4")).toMatchObject({
    status: "failed",
    report: { failure: { key: "files.pdf" } },
  });
});

test.each(tableFormats.flatMap((format) => locales.map((locale) => [format, locale])))(
  "the %s export in %s imports back unchanged",
  async (format, locale) => {
    await listPrices([
      { code: "=SUM(A1)", unitPrice: "1.005", unitCost: "0", description: '-5 %; 1 5/8"\nŁódź' },
      { code: "ASK", unitPrice: null, brand: "Alpha", family: "CT1", stock: 12 },
      {
        code: "007",
        minQuantity: 1000,
        unitPrice: "1204.5001",
        erpItem: "000123",
        leadTimeDays: 0,
      },
    ]);
    const file = await buffer(
      writeTable(exportPrices(manager, translator(locale)), format, locale),
    );
    const { report } = await preview(manager, "prices", file);
    expect(report.layout.notes).toEqual([]);
    expect(report.effect.counts).toEqual({
      created: 0,
      changed: 0,
      unchanged: 5,
      faulty: 0,
      absent: 0,
    });
  },
);

test("net prices reach their own account only, and export back unchanged", async () => {
  const [account, other] = [await makeAccount(), await makeAccount()];
  const file = "Référence;Tarif;Prix net;Qté mini\nspa2800;13,75;11,5;1\nspa2800;13,75;10;10";
  const job = await preview(manager, "netPrices", file, account.id);
  expect(job.report.effect.problems).toMatchObject([
    { row: 3, problem: { key: "prices.row.netBreak" } },
  ]);
  await apply(manager, job, { skipFaulty: true });
  const price = async ({ id }) => (await offersOf(id, ["SPA 2800"]))("SPA 2800", 20).unitPrice;
  expect([await price(account), await price(other)]).toEqual(["11.5", "13.75"]);
  const exported = await buffer(
    writeTable(await exportNetPrices(manager, account.id, translator("fr")), "xlsx", "fr"),
  );
  expect(
    (await preview(manager, "netPrices", exported, account.id)).report.effect.counts.unchanged,
  ).toBe(1);
});
