import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Enquiry } from "@/lib/platform/database/generated/client";
import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { calculateFor, type DesignSource } from "@/lib/desk/designs/calculate";
import { NotFoundError } from "@/lib/formats/errors";
import { holdEnquiry } from "./hold-enquiry";
import { keepMachines } from "./keep-machines";
import { rowColumns } from "./row-content";
import { checkRow, siteColumns } from "./site-row";

interface MendedRow {
  enquiryId: string;
  row: number;
  name: string;
  quantity: number;
  source: DesignSource;
}

async function columnsFor(
  { accountId, survey }: Enquiry,
  source: DesignSource,
  tx: Transaction,
): Promise<ReturnType<typeof rowColumns>> {
  if (survey !== "existing" in source) throw new NotFoundError();
  if ("existing" in source)
    return siteColumns(checkRow(source.existing, await openCatalogue(accountId, tx)));
  const { drive } = await calculateFor(accountId, source, tx);
  return rowColumns({ version: 1, state: "sized", duty: source.duty, drive });
}

/** Gives a row what was chosen on the sizing page or, in a survey, on the checking page. */
export async function mendRow(actor: Staff, mended: MendedRow): Promise<void> {
  const { enquiryId, row, name, quantity, source } = mended;
  await db.$transaction(async (tx) => {
    const enquiry = await holdEnquiry(tx, enquiryId);
    const columns = await columnsFor(enquiry, source, tx);
    const { count } = await tx.enquiryRow.updateMany({
      where: { enquiryId, row },
      data: { name, quantity, ...columns },
    });
    if (count === 0) throw new NotFoundError();
    if (enquiry.survey) await keepMachines(tx, actor, enquiryId, { row });
  });
}
