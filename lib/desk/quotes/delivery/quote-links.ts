import { createHmac } from "node:crypto";
import { getCompany } from "@/lib/desk/company/company";
import { addDays, dayIn } from "@/lib/formats/days";
import { href } from "@/lib/formats/url";
import { newToken, sha256 } from "@/lib/platform/auth/tokens";
import { config } from "@/lib/platform/config";
import type { Transaction } from "@/lib/platform/database/client";

export const guestQuotePath = "/offer";

/** How long a link outlives its quote's validity, for reading and for the confirmation. */
const graceDays = 90;

export interface QuoteLink {
  /** Null for one made under another secret: it works, but can no longer be shown. */
  url: string | null;
  tokenHash: string;
  expiresAt: Date;
}

/**
 * The token is not stored. It is worked out from the stored seed and the server's secret, so staff
 * can be shown a link again while a backup gives none away. In hexadecimal, because
 * mail programs leave a final `-` or `_` out of an address.
 */
function tokenOf(seed: string): string {
  const mac = createHmac("sha256", config().authSecret).update(`quote link ${seed}`);
  return mac.digest("hex").slice(0, 40);
}

function urlOf(token: string): string {
  return config().appUrl + href(guestQuotePath, { token });
}

export async function liveLinks(tx: Transaction, quoteId: string, now: Date): Promise<QuoteLink[]> {
  const links = await tx.accessToken.findMany({ where: { quoteId, expiresAt: { gt: now } } });
  return links.map(({ seed, tokenHash, expiresAt }) => {
    const token = tokenOf(seed);
    return { tokenHash, expiresAt, url: sha256(token) === tokenHash ? urlOf(token) : null };
  });
}

/** The address that opens a sent quote without signing in, made if there is none. */
export async function ensureLink(
  tx: Transaction,
  quoteId: string,
  validUntil: string,
  now: Date,
): Promise<string> {
  const known = (await liveLinks(tx, quoteId, now)).find(({ url }) => url)?.url;
  if (known) return known;
  const today = dayIn((await getCompany(tx)).timeZone, now);
  const expiresAt = new Date(addDays(today > validUntil ? today : validUntil, graceDays));
  const seed = newToken();
  const token = tokenOf(seed);
  await tx.accessToken.create({
    data: { tokenHash: sha256(token), purpose: "quote", quoteId, seed, expiresAt },
  });
  return urlOf(token);
}
