"use server";

import { createBatch } from "@/lib/desk/orders/create-batch";
import { readSelection, selectionSchema } from "@/lib/desk/orders/selection";
import { action } from "@/lib/entry/web/action";

export const exportSelection = action("manager", selectionSchema, async ({ actor, input }) => {
  const id = await createBatch(actor, await readSelection(actor, input));
  return { redirect: `/orders/batches/${id}` };
});
