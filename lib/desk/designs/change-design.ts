import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Prisma } from "@/lib/platform/database/generated/client";
import { NotFoundError } from "@/lib/formats/errors";

async function change(
  actor: Actor,
  id: string,
  data: Prisma.DesignUpdateManyMutationInput,
): Promise<void> {
  const { count } = await db.design.updateMany({
    where: { id, ...accountScope(actor) },
    data: { ...data, updatedAt: new Date() },
  });
  if (count === 0) throw new NotFoundError();
}

export function renameDesign(actor: Actor, id: string, name: string): Promise<void> {
  return change(actor, id, { name });
}

/** An archived design leaves the list, and stays on the quotes that hold it. */
export function setArchived(actor: Actor, id: string, archived: boolean): Promise<void> {
  return change(actor, id, { archivedAt: archived ? new Date() : null });
}
