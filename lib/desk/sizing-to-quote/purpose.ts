import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { getDesign, type DesignDetail } from "@/lib/desk/designs/get-design";
import { getEnquiryRow, type OpenRow } from "@/lib/desk/enquiries/get-enquiry";
import { found } from "@/lib/formats/errors";
import { asId, type Query } from "@/lib/formats/url";

/** Whose prices an answer shows, and where it is to be saved. */
export interface Purpose {
  account?: { id: string; name: string; reference: string | null };
  /** The design being revised, and its latest revision when the user began. */
  revising?: { design: DesignDetail; after: number };
  /** The row of an enquiry being mended. */
  row?: OpenRow;
  /** The machine whose drive is being checked or replaced. */
  forMachine?: { id: string; tag: string };
}

export async function loadPurpose(actor: Actor, query: Query): Promise<Purpose> {
  const [designId, enquiryId, accountId] = [query.design, query.enquiry, query.account].map(asId);
  if (designId) {
    const design = await getDesign(actor, designId);
    const after = Number.parseInt(query.after ?? "", 10) || design.latestRevision;
    return { account: design.account, revising: { design, after } };
  }
  const select = { id: true, name: true, reference: true };
  const machineId = asId(query.for);
  if (machineId) {
    const where = { id: machineId, ...accountScope(actor) };
    const { account, ...forMachine } = found(
      await db.machine.findUnique({ where, select: { id: true, tag: true, account: { select } } }),
    );
    return actor.role === "customer" ? { forMachine } : { account, forMachine };
  }
  if (actor.role === "customer") return {};
  if (enquiryId) {
    const row = await getEnquiryRow(actor, enquiryId, query.row);
    return { account: row.account, row };
  }
  if (!accountId) return {};
  return { account: found(await db.account.findUnique({ where: { id: accountId }, select })) };
}

/** The part of the address that keeps a purpose. */
export function purposeQuery({ account, revising, row, forMachine }: Purpose): Query {
  if (forMachine) return { for: forMachine.id };
  if (revising) return { design: revising.design.id, after: String(revising.after) };
  return row ? { enquiry: row.enquiryId, row: String(row.row) } : { account: account?.id };
}
