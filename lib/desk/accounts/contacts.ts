import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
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

/** Sent quotes keep their own copy of the contact. */
export async function removeContact(_actor: Staff, id: string): Promise<void> {
  await db.contact.deleteMany({ where: { id } });
}
