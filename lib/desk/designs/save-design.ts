import type { Actor } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import { calculateFor, type DesignSource } from "./calculate";
import { storeDesigns } from "./store-designs";

export interface NewDesign {
  accountId: string;
  name: string;
  source: DesignSource;
}

/** Runs the engine and keeps its answer as revision 1. Returns the design's id. */
export async function saveDesign(
  actor: Actor,
  input: NewDesign,
  tx?: Transaction,
): Promise<string> {
  if (!tx) return db.$transaction((own) => saveDesign(actor, input, own));
  const snapshot = await calculateFor(input.accountId, input.source, tx);
  const [id] = await storeDesigns(tx, actor, input.accountId, [{ name: input.name, snapshot }]);
  return found(id);
}
