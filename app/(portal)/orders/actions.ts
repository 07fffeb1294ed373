"use server";

import * as field from "@/lib/platform/forms/fields";
import { saved } from "@/lib/platform/forms/state";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { erpArticlesSchema, saveErpArticles } from "@/lib/desk/orders/erp-articles";
import { readSelection, selectionSchema } from "@/lib/desk/orders/selection";
import { action } from "@/lib/entry/web/action";

export const exportSelection = action("manager", selectionSchema, async ({ actor, input }) => {
  const id = await createBatch(actor, await readSelection(actor, input));
  return { redirect: `/orders/batches/${id}` };
});

/** Goes back to the batch that asked for the articles, if one did. */
export const submitErpArticles = action(
  "manager",
  erpArticlesSchema.extend({ batch: field.optional(field.id, undefined) }),
  async ({ actor, input: { batch, ...articles } }) => {
    await saveErpArticles(actor, articles);
    return batch ? { redirect: `/orders/batches/${batch}` } : saved();
  },
);
