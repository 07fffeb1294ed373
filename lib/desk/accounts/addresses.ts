import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import { found, UserError } from "@/lib/formats/errors";
import { addressLines } from "./address-lines";
import { removeFromDrafts, type Removal } from "./drafts";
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

/** False if more drafts use it than the user was told. */
export async function removeAddress(actor: Staff, { id, drafts }: Removal): Promise<boolean> {
  const address = await db.address.findUnique({ where: { id } });
  if (!address) return true;
  const detail = addressLines(address).join("\n");
  return removeFromDrafts(
    actor,
    drafts,
    { where: { deliveryAddressId: id }, kind: "addressRemoved", detail },
    (tx) => tx.address.deleteMany({ where: { id } }),
  );
}
