import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import { removeFromDrafts, type Removal } from "./drafts";
import type { ContactInput } from "./schema";

export async function saveContact(
  _actor: Staff,
  accountId: string,
  data: ContactInput,
  id?: string,
): Promise<void> {
  found(await db.account.findUnique({ where: { id: accountId } }));
  if (id) await db.contact.updateMany({ where: { id, accountId }, data });
  else await db.contact.create({ data: { ...data, accountId } });
}

/** False if more drafts use it than the user was told. */
export async function removeContact(actor: Staff, { id, drafts }: Removal): Promise<boolean> {
  const contact = await db.contact.findUnique({ where: { id } });
  if (!contact) return true;
  return removeFromDrafts(
    actor,
    drafts,
    { where: { contactId: id }, kind: "contactRemoved", detail: contact.name },
    (tx) => tx.contact.deleteMany({ where: { id } }),
  );
}
