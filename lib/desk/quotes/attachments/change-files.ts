import { quoteScope } from "@/lib/desk/quotes/base/status";
import type { CleanFile } from "@/lib/formats/attachments/read-attachment";
import { found, UserError } from "@/lib/formats/errors";
import { accountScope, type Actor, type Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { visibleTo, type ListedFile } from "./get-files";
import { storeFiles, type Holder } from "./store-files";

function findHolder(actor: Actor, holder: Holder): Promise<{ id: string } | null> {
  const select = { id: true };
  if ("quoteId" in holder)
    return db.quote.findUnique({ where: { id: holder.quoteId, ...quoteScope(actor) }, select });
  return "designId" in holder
    ? db.design.findUnique({ where: { id: holder.designId, ...accountScope(actor) }, select })
    : db.machine.findUnique({ where: { id: holder.machineId, ...accountScope(actor) }, select });
}

/** A customer's files are always shared. */
export async function attachFiles(
  actor: Actor,
  holder: Holder,
  files: CleanFile[],
  shared: boolean,
  now = new Date(),
): Promise<void> {
  if (files.length === 0) throw new UserError("common.field.file", {}, "files");
  found(await findHolder(actor, holder));
  const placing = { shared: shared || actor.role === "customer" };
  await db.$transaction((tx) => storeFiles(tx, actor, files, holder, placing, now));
}

export function canRemove(
  actor: Actor,
  { frozen, userId }: Pick<ListedFile, "frozen" | "userId">,
): boolean {
  return !frozen && (actor.role !== "customer" || userId === actor.id);
}

export async function removeFile(actor: Actor, id: string): Promise<void> {
  const file = found(
    await db.attachment.findFirst({ where: { id, ...visibleTo(actor) }, omit: { bytes: true } }),
  );
  const removed =
    canRemove(actor, file) &&
    (await db.attachment.deleteMany({ where: { id, frozen: false } })).count;
  if (!removed) throw new UserError("attachments.fixed");
}

export async function shareFile(_actor: Staff, id: string, shared: boolean): Promise<void> {
  const { count } = await db.attachment.updateMany({
    where: { id, frozen: false },
    data: { shared },
  });
  if (count === 0) throw new UserError("attachments.fixed");
}
