import { lockQuote } from "@/lib/desk/quotes/lines/draft";
import { record } from "@/lib/desk/quotes/base/history";
import { ensureLink, liveLinks, type QuoteLink } from "@/lib/desk/quotes/delivery/quote-links";
import { isoDay } from "@/lib/formats/days";
import { found, NotFoundError } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";

export async function getLink(
  _actor: Staff,
  quoteId: string,
  now = new Date(),
): Promise<QuoteLink | undefined> {
  const links = await liveLinks(db, quoteId, now);
  return links.find(({ url }) => url) ?? links[0];
}

/** Returns the quote's last day. Its row is held, so an acceptance comes wholly before or after. */
async function revoke(tx: Transaction, actor: Staff, quoteId: string, now: Date): Promise<string> {
  const { sentAt, validUntil } = await lockQuote(tx, quoteId);
  if (!sentAt) throw new NotFoundError();
  const { count } = await tx.accessToken.deleteMany({ where: { quoteId } });
  if (count > 0) await record(tx, actor, { quoteId, kind: "linkRevoked" }, now);
  return isoDay(found(validUntil));
}

export async function revokeLink(actor: Staff, quoteId: string, now = new Date()): Promise<void> {
  await db.$transaction((tx) => revoke(tx, actor, quoteId, now));
}

/** Makes a link in place of any other. */
export function renewLink(actor: Staff, quoteId: string, now = new Date()): Promise<void> {
  return db.$transaction(async (tx) => {
    await ensureLink(tx, quoteId, await revoke(tx, actor, quoteId, now), now);
    await record(tx, actor, { quoteId, kind: "linkMade" }, now);
  });
}
