import type { Actor } from "@/lib/platform/auth/actor";
import { spendLink } from "@/lib/platform/auth/links";
import { networkOf } from "@/lib/platform/auth/network";
import { hashPassword, passwordMatches } from "@/lib/platform/auth/password";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { db, type Transaction } from "@/lib/platform/database/client";
import { found, UserError } from "@/lib/formats/errors";
import type { Locale } from "@/lib/formats/i18n/locales";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { endAccess } from "./reach";
import { sendLink } from "./send-link";

const failuresByUser = rateLimit("change-password", 10, 15 * 60);
const resetsByEmail = rateLimit("reset-email", 3, 3600);
const resetsByAddress = rateLimit("reset-address", 20, 3600);

/** A new password ends every session and link of its user. */
async function replacePassword(tx: Transaction, userId: string, password: string): Promise<void> {
  const passwordHash = await hashPassword(password);
  await tx.user.update({ where: { id: userId }, data: { passwordHash } });
  await endAccess(tx, userId);
}

/** Takes up an invitation or a reset link, and returns the user's id. An invitee keeps `locale`. */
export function setPasswordByLink(
  token: string,
  password: string,
  locale?: Locale,
): Promise<string> {
  return db.$transaction(async (tx) => {
    const userId = found(await spendLink(tx, token, ["invitation", "reset"]));
    await tx.user.updateMany({ where: { id: userId, passwordHash: null }, data: { locale } });
    await replacePassword(tx, userId, password);
    return userId;
  });
}

export async function changePassword(actor: Actor, current: string, next: string): Promise<void> {
  await failuresByUser.enforce(actor.id);
  const user = await db.user.findUniqueOrThrow({ where: { id: actor.id } });
  if (!(await passwordMatches(user.passwordHash, current))) {
    throw new UserError("auth.wrongPassword", {}, "currentPassword");
  }
  await db.$transaction((tx) => replacePassword(tx, actor.id, next));
  await failuresByUser.clear(actor.id);
}

/** Answers the same whether or not the address has an account. */
export async function requestReset(email: string, clientAddress: string): Promise<void> {
  if (!canMail()) throw new UserError("auth.forgot.noMail");
  await resetsByAddress.enforce(networkOf(clientAddress));
  await resetsByEmail.enforce(email);
  // Nor may the time taken tell: both answers wait for the same clock.
  const floor = new Promise((resolve) => setTimeout(resolve, 300));
  const user = await db.user.findUnique({ where: { email, active: true } });
  if (user) await db.$transaction((tx) => sendLink(tx, user));
  await floor;
}
