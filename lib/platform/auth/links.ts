import { config } from "@/lib/platform/config";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { TokenPurpose } from "@/lib/platform/database/generated/enums";
import { UserError } from "@/lib/formats/errors";
import { newToken, sha256 } from "./tokens";

type OneTime = Exclude<TokenPurpose, "quote">;

export const linkHours: Record<OneTime, number> = { setup: 24, invitation: 7 * 24, reset: 2 };

/** Makes a one-time link on the configured address. The user's earlier links stop working. */
export async function issueLink(
  tx: Transaction,
  purpose: OneTime,
  userId: string | null,
): Promise<string> {
  const token = newToken();
  const expiresAt = new Date(Date.now() + linkHours[purpose] * 3_600_000);
  // Set-up links belong to no user, and each instance prints its own.
  if (userId) await tx.accessToken.deleteMany({ where: { userId } });
  await tx.accessToken.create({ data: { tokenHash: sha256(token), purpose, userId, expiresAt } });
  const path = purpose === "setup" ? "/setup" : "/set-password";
  return new URL(`${path}?token=${token}`, config().appUrl).href;
}

/** The key under which a link is stored. */
export function linkHash(link: string): string {
  return sha256(new URL(link).searchParams.get("token") ?? "");
}

function live(token: string): { tokenHash: string; expiresAt: { gt: Date } } {
  return { tokenHash: sha256(token), expiresAt: { gt: new Date() } };
}

/** Looks without spending, since mail scanners open links before people do. */
export function peekLink(
  token: string,
): Promise<{ purpose: TokenPurpose; user: { email: string } | null } | null> {
  return db.accessToken.findFirst({
    where: live(token),
    select: { purpose: true, user: { select: { email: true } } },
  });
}

/** Spends the link and returns its user. Of two requests with one link, one is refused. */
export async function spendLink(
  tx: Transaction,
  token: string,
  purposes: OneTime[],
): Promise<string | null> {
  const where = { ...live(token), purpose: { in: purposes } };
  const link = await tx.accessToken.findFirst({ where });
  const { count } = await tx.accessToken.deleteMany({ where });
  if (!link || count === 0) throw new UserError("auth.linkSpent");
  return link.userId;
}
