import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";

export async function addComment(actor: Actor, designId: string, text: string): Promise<void> {
  found(await db.design.findUnique({ where: { id: designId, ...accountScope(actor) } }));
  await db.comment.create({ data: { designId, authorId: actor.id, text } });
}
