import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import { getDesign } from "./get-design";
import { storeDesigns } from "./store-designs";

interface Copy {
  id: string;
  revision: number;
  accountId: string;
  name: string;
}

/** A new design with that revision's calculation as it was, and none of its comments. */
export async function copyDesign(actor: Actor, copy: Copy): Promise<string> {
  const { id, revision, accountId, name } = copy;
  const { snapshot } = await getDesign(actor, id, revision);
  const [copyId] = await db.$transaction((tx) =>
    storeDesigns(tx, actor, accountId, [{ name, snapshot }]),
  );
  return found(copyId);
}
