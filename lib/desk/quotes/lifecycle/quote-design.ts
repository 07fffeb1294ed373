import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { createQuote } from "./create-quote";
import { addDrives, type WantedDrive } from "@/lib/desk/quotes/drives/drives";

/** Puts a design on a draft of its account or, with no `quoteId`, on a new quote. Returns the quote's id. */
export async function quoteDesign(
  actor: Staff,
  { quoteId, ...drive }: WantedDrive & { quoteId?: string | undefined },
): Promise<string> {
  if (quoteId) {
    await changeDraft(actor, { id: quoteId }, [addDrives([drive])]);
    return quoteId;
  }
  const { accountId, name } = found(await db.design.findUnique({ where: { id: drive.designId } }));
  return createQuote(actor, { accountId, title: name, drives: [drive] });
}
