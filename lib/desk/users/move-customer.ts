import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import type { Outcome } from "@/lib/platform/forms/state";
import { endAccess, reachOf } from "./reach";
import { sendLink } from "./send-link";

/**
 * Gives a customer one account's records in place of another's, and signs them out. What they wrote
 * stays where it is. A pending invitation is sent again; `active` also lets them sign in again.
 */
export function moveCustomer(
  actor: Staff,
  id: string,
  accountId: string,
  active?: true,
): Promise<Outcome> {
  return db.$transaction(async (tx): Promise<Outcome> => {
    const account = found(await tx.account.findUnique({ where: { id: accountId } }));
    const [moved] = await tx.user.updateManyAndReturn({
      where: { id, ...reachOf(actor), role: "customer" },
      data: { accountId, active },
    });
    const user = found(moved);
    await endAccess(tx, id);
    if (user.active && !user.passwordHash) {
      return sendLink(
        tx,
        await tx.user.update({ where: { id }, data: { locale: account.locale } }),
      );
    }
    return { notice: { key: "users.moved", values: { name: user.name, account: account.name } } };
  });
}
