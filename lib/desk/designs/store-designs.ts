import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import type { DesignSnapshot } from "./snapshot";

/** What a design repeats of its latest revision, for lists and search. */
export function listedColumns({ drive }: DesignSnapshot): { family: string; partCodes: string[] } {
  return { family: drive.family, partCodes: drive.parts.map(({ code }) => code) };
}

/** Writes new designs at revision 1, and returns their ids in the same order. */
export async function storeDesigns(
  tx: Transaction,
  actor: Actor,
  accountId: string,
  designs: { name: string; snapshot: DesignSnapshot; machineId?: string | null }[],
): Promise<string[]> {
  const own = accountScope(actor).accountId;
  found(await tx.account.findFirst({ where: { id: accountId, AND: { id: own } } }));
  const rows = designs.map((design) => ({ ...design, id: crypto.randomUUID() }));
  await tx.design.createMany({
    data: rows.map(({ id, name, snapshot, machineId }) => ({
      id,
      machineId,
      accountId,
      name,
      ...listedColumns(snapshot),
    })),
  });
  await tx.designRevision.createMany({
    data: rows.map(({ id, snapshot }) => ({
      designId: id,
      number: 1,
      authorId: actor.id,
      snapshot: snapshot as object,
    })),
  });
  return rows.map(({ id }) => id);
}
