import { getCompany } from "@/lib/desk/company/company";
import type { Manager, Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import type { Prisma } from "@/lib/platform/database/generated/client";
import { found, UserError } from "@/lib/formats/errors";
import type { Outcome } from "@/lib/platform/forms/state";
import { moveCustomer } from "./move-customer";
import { reachOf } from "./reach";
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

export async function inviteStaff(
  _actor: Manager,
  invitee: Invitee & { role: Staff["role"] },
): Promise<Outcome> {
  return invite({ ...invitee, locale: (await getCompany()).locale });
}

/** Someone who is already another account's customer is moved, once `move` confirms it. */
export async function inviteCustomer(
  actor: Staff,
  { move, ...invitee }: Invitee & { accountId: string; move?: boolean },
): Promise<Outcome> {
  const { accountId, email } = invitee;
  const { locale } = found(await db.account.findUnique({ where: { id: accountId } }));
  const known = await db.user.findUnique({ where: { email }, include: { account: true } });
  if (!known) return invite({ ...invitee, role: "customer", locale });
  // Not beside the email field, which a contact's one-click invitation does not show.
  if (!known.account) throw new UserError("users.emailTaken");
  if (known.accountId === accountId) {
    if (known.active && !known.passwordHash) return renewLink(actor, known.id);
    throw new UserError("users.alreadyHere", { email });
  }
  const values = { email, account: known.account.name };
  if (!(await db.user.findFirst({ where: { id: known.id, ...reachOf(actor) } }))) {
    throw new UserError("users.moveNeedsManager", values);
  }
  if (!move) throw new UserError("users.elsewhere", values, "move");
  return moveCustomer(actor, known.id, accountId, true);
}

export function renewLink(actor: Staff, id: string): Promise<Outcome> {
  return db.$transaction(async (tx) =>
    sendLink(
      tx,
      found(await tx.user.findFirst({ where: { id, ...reachOf(actor), active: true } })),
    ),
  );
}
