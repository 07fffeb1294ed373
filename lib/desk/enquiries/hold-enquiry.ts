import type { Transaction } from "@/lib/platform/database/client";
import type { Enquiry } from "@/lib/platform/database/generated/client";
import { found, UserError } from "@/lib/formats/errors";

/** Locks an enquiry that is still under review, so that no row changes while it is being quoted. */
export async function holdEnquiry(tx: Transaction, id: string): Promise<Enquiry> {
  const [held] = await tx.$queryRaw<
    Enquiry[]
  >`SELECT * FROM "Enquiry" WHERE id = ${id}::uuid FOR UPDATE`;
  const enquiry = found(held);
  if (enquiry.quotedAt) throw new UserError("enquiries.alreadyQuoted");
  return enquiry;
}
