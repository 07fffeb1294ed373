"use server";

import { z } from "zod";
import { serialField } from "@/lib/desk/catalogue/articles/schema";
import { countField } from "@/lib/desk/quotes/answers/order-form";
import { filesField, openFiles } from "@/lib/desk/quotes/attachments/store-files";
import { quantityField } from "@/lib/desk/quotes/editor/draft-form";
import {
  addArticle,
  addBought,
  addList,
  addOrder,
  setCounts,
} from "@/lib/desk/quotes/reorder/basket";
import { orderAgain, quoteBought } from "@/lib/desk/quotes/reorder/order-again";
import { askForBasket, orderBasket } from "@/lib/desk/quotes/reorder/send-basket";
import { action } from "@/lib/entry/web/action";
import { LONGEST_REQUEST } from "@/lib/formats/requests/limits";
import * as field from "@/lib/platform/forms/fields";

/** Staff get a draft. A customer gets it in their basket. */
export const repeatOrder = action(
  "signedIn",
  z.object({ id: field.id }),
  async ({ actor, input: { id } }) => {
    if (actor.role !== "customer") return { redirect: `/quotes/${await orderAgain(actor, id)}` };
    return { redirect: (await addOrder(actor, id)) ? "/order?rebate=1" : "/order" };
  },
);

export const repeatBought = action(
  "signedIn",
  field.grouped(
    ["line"],
    z.object({
      accountId: field.id,
      line: z.record(z.guid(), field.checkbox).transform(Object.keys),
    }),
  ),
  async ({ actor, input: { accountId, line } }) => {
    if (actor.role !== "customer")
      return { redirect: `/quotes/${await quoteBought(actor, accountId, line)}` };
    await addBought(actor, line);
    return { redirect: "/order" };
  },
);

export const addArticleToBasket = action(
  "customer",
  z.object({ articleId: serialField, quantity: field.optional(quantityField, 1) }),
  async ({ actor, input }) => {
    await addArticle(actor, input.articleId, input.quantity);
    return { redirect: "/order" };
  },
);

const keepTyped = ["reference", "note", "deliveryAddressId"];

/** Every button first saves the quantities and adds the list. What has just been added is shown before it is sent. */
export const submitBasket = action(
  "customer",
  field.grouped(
    ["count"],
    z.object({
      intent: field.optional(field.choice(["order", "ask"]), undefined),
      remove: field.optional(field.id, undefined),
      count: z.record(z.guid(), countField),
      list: field.optional(field.paragraph(LONGEST_REQUEST), ""),
      shownTotal: z.string().default(""),
      reference: field.optional(field.text(100), ""),
      note: field.optional(field.paragraph(2000), ""),
      deliveryAddressId: field.optional(field.id, undefined),
      files: filesField,
    }),
  ),
  async ({ actor, input: { intent, remove, count, list, files, ...typed } }) => {
    await setCounts(actor, remove ? { ...count, [remove]: 0 } : count);
    if (list) await addList(actor, list);
    if (!intent) return { keepTyped };
    if (list) return { refusal: { key: "ordering.basket.added" }, keepTyped };
    const sending = { ...typed, files: await openFiles(files) };
    if (intent === "order") {
      const id = await orderBasket(actor, sending);
      return id
        ? { redirect: `/quotes/${id}` }
        : { refusal: { key: "ordering.basket.changed" }, keepTyped };
    }
    await askForBasket(actor, sending);
    return { redirect: "/order?asked=1" };
  },
);
