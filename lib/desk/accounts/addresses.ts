import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import { found, UserError } from "@/lib/formats/errors";
import type { AddressInput } from "./schema";

export async function saveAddress(
  _actor: Staff,
  accountId: string,
  data: AddressInput,
  id?: string,
): Promise<void> {
  found(await db.account.findUnique({ where: { id: accountId } }));
  const saving: Promise<unknown> = id
    ? db.address.updateMany({ where: { id, accountId }, data })
    : db.address.create({ data: { ...data, accountId } });
  await saving.catch(onDuplicate(new UserError("accounts.address.oneBilling", {}, "kind")));
}

/** Sent quotes keep their own copy of the address. */
export async function removeAddress(_actor: Staff, id: string): Promise<void> {
  await db.address.deleteMany({ where: { id } });
}
