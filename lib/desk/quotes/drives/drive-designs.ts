import { readSnapshot, type DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { found } from "@/lib/formats/errors";
import type { Transaction } from "@/lib/platform/database/client";
import type { Drive } from "@/lib/desk/quotes/lines/content";

export interface DriveDesign {
  designId: string;
  designRevision: number;
  /** As it is sold: the design's own, unless its articles have changed it. */
  snapshot: DesignSnapshot;
}

/** The design revision that each drive was quoted from, in the same order. */
export async function loadDesigns<D extends Drive>(
  tx: Transaction,
  drives: D[],
): Promise<(D & DriveDesign)[]> {
  if (drives.length === 0) return [];
  const revisions = await tx.designRevision.findMany({
    where: { id: { in: drives.map((drive) => drive.designRevisionId) } },
  });
  const byId = new Map(revisions.map((revision) => [revision.id, revision]));
  return drives.map((drive) => {
    const { designId, number, snapshot } = found(byId.get(drive.designRevisionId));
    return {
      ...drive,
      designId,
      designRevision: number,
      snapshot: readSnapshot(drive.asSold ?? snapshot),
    };
  });
}
