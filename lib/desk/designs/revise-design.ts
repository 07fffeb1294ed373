import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found, UserError } from "@/lib/formats/errors";
import { calculateFor, type DesignSource } from "./calculate";
import { listedColumns } from "./store-designs";

interface Revision {
  id: string;
  /** The latest revision when the user began. If there is a newer one now, this one is refused. */
  after: number;
  name: string;
  source: DesignSource;
}

export async function reviseDesign(actor: Actor, revision: Revision): Promise<void> {
  const { id, after, name, source } = revision;
  const where = { id, ...accountScope(actor) };
  const { accountId } = found(await db.design.findUnique({ where }));
  const snapshot = await calculateFor(accountId, source);
  const number = after + 1;
  await db.$transaction(async (tx) => {
    const { count } = await tx.design.updateMany({
      where: { ...where, revision: after, archivedAt: null },
      data: { name, revision: number, updatedAt: new Date(), ...listedColumns(snapshot) },
    });
    if (count === 0) {
      const design = found(await tx.design.findUnique({ where }));
      throw design.archivedAt
        ? new UserError("designs.errors.archived")
        : new UserError("designs.errors.revisedMeanwhile", { latest: design.revision });
    }
    await tx.designRevision.create({
      data: { designId: id, number, authorId: actor.id, snapshot: snapshot as object },
    });
  });
}
