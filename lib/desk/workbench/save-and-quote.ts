import type { Customer, Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { createQuote } from "@/lib/desk/quotes/create-quote";
import { requestQuote } from "@/lib/desk/designs/quote-requests";
import { saveDesign, type NewDesign } from "@/lib/desk/designs/save-design";

/** A design and a draft quote for it, or neither. Returns the quote's id. */
export function saveAndQuote(actor: Staff, design: NewDesign, quantity: number): Promise<string> {
  return db.$transaction(async (tx) => {
    const drives = [{ designId: await saveDesign(actor, design, tx), quantity }];
    return createQuote(actor, { accountId: design.accountId, title: design.name, drives }, tx);
  });
}

/** A design and a request to quote it, or neither. Returns the design's id. */
export function saveAndRequest(
  actor: Customer,
  design: NewDesign,
  quantity: number,
): Promise<string> {
  return db.$transaction(async (tx) => {
    const designId = await saveDesign(actor, design, tx);
    await requestQuote(actor, { designId, quantity, message: "" }, tx);
    return designId;
  });
}
