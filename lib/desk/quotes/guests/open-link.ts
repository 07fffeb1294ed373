import type { Guest } from "@/lib/desk/quotes/base/guest";
import { found } from "@/lib/formats/errors";
import type { Locale } from "@/lib/formats/i18n/locales";
import { networkOf } from "@/lib/platform/auth/network";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { sha256 } from "@/lib/platform/auth/tokens";
import { db } from "@/lib/platform/database/client";

const visits = rateLimit("quote-link", 300, 600);

async function linkedQuote(
  token: string,
  now: Date,
): Promise<{ id: string; locale: Locale } | null | undefined> {
  const link = await db.accessToken.findUnique({
    where: { tokenHash: sha256(token), expiresAt: { gt: now } },
    select: { quote: { select: { id: true, locale: true } } },
  });
  return link?.quote;
}

/** Counts the visit, right or wrong, and changes nothing else: mail scanners open links too. */
export async function openLink(token: string, address: string, now = new Date()): Promise<Guest> {
  await visits.enforce(networkOf(address));
  const { id } = found(await linkedQuote(token, now));
  return { role: "guest", quoteId: id, linkHash: sha256(token) };
}

export async function linkLocale(token: string): Promise<Locale | undefined> {
  return (await linkedQuote(token, new Date()))?.locale;
}
