import type { Manager, Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import type { Prisma } from "@/lib/platform/database/generated/client";
import { found, UserError } from "@/lib/formats/errors";
import type { Outcome } from "@/lib/platform/forms/state";
import type { Locale } from "@/lib/formats/i18n/locales";
import { sendLink } from "./send-link";

interface Invitee {
  name: string;
  email: string;
}

function invite(data: Prisma.UserUncheckedCreateInput): Promise<Outcome> {
  return db
    .$transaction(async (tx) => sendLink(tx, await tx.user.create({ data })))
    .catch(onDuplicate(new UserError("users.emailTaken", {}, "email")));
}

export function inviteStaff(
  _actor: Manager,
  invitee: Invitee & { role: Staff["role"]; locale: Locale },
): Promise<Outcome> {
  return invite(invitee);
}

export async function inviteCustomer(
  _actor: Staff,
  invitee: Invitee & { accountId: string },
): Promise<Outcome> {
  const { locale } = found(await db.account.findUnique({ where: { id: invitee.accountId } }));
  return invite({ ...invitee, role: "customer", locale });
}

/** Sales may renew a customer's pending invitation; a link for anyone else takes a manager. */
export function renewLink(actor: Staff, id: string): Promise<Outcome> {
  const reach = actor.role === "manager" ? {} : ({ role: "customer", passwordHash: null } as const);
  return db.$transaction(async (tx) =>
    sendLink(tx, found(await tx.user.findUnique({ where: { id, active: true, ...reach } }))),
  );
}
