"use server";

import { z } from "zod";
import { limits, variableSpeedModels } from "@/lib/engine";
import * as field from "@/lib/platform/forms/fields";
import { removeNetPrice, saveNetPrice } from "@/lib/desk/catalogue/editing/net-prices";
import { priceLimits } from "@/lib/desk/catalogue/articles/price-rules";
import { brandFormSchema } from "@/lib/desk/catalogue/editing/brand-form";
import { saveBrands } from "@/lib/desk/catalogue/editing/brand-settings";
import { matchFormSchema } from "@/lib/desk/catalogue/editing/match-form";
import { removeList, renameList } from "@/lib/desk/catalogue/articles/lists";
import {
  changeArticle,
  createArticle,
  removePrice,
  savePrice,
} from "@/lib/desk/catalogue/editing/save-article";
import { settleMatches } from "@/lib/desk/catalogue/editing/settle-matches";
import { saveRatings } from "@/lib/desk/catalogue/editing/save-ratings";
import {
  articleSchema,
  listNameField,
  netPriceSchema,
  newArticleSchema,
  priceSchema,
  serialField,
} from "@/lib/desk/catalogue/articles/schema";
import { action } from "@/lib/entry/web/action";
import { href } from "@/lib/formats/url";

const saved = { notice: { key: "common.form.saved" } } as const;
const storedCode = field.text(priceLimits.code);
const quantity = field.integer(1, priceLimits.minQuantity);

export const submitNewArticle = action("manager", newArticleSchema, async ({ actor, input }) => ({
  redirect: href("/prices/article", { id: await createArticle(actor, input) }),
}));

export const submitArticle = action(
  "manager",
  articleSchema.extend({ id: serialField }),
  async ({ actor, input: { id, ...fields } }) => {
    await changeArticle(actor, id, fields);
    return saved;
  },
);

export const submitPrice = action(
  "manager",
  priceSchema.extend({ id: serialField, formerQuantity: field.optional(quantity, undefined) }),
  async ({ actor, input: { id, formerQuantity, ...price } }) => {
    await savePrice(actor, id, price, formerQuantity);
    return formerQuantity === price.minQuantity
      ? saved
      : { redirect: href("/prices/article", { id }) };
  },
);

export const deletePrice = action(
  "manager",
  z.object({ id: serialField, minQuantity: quantity }),
  async ({ actor, input }) =>
    (await removePrice(actor, input.id, input.minQuantity)) === 0 ? { redirect: "/prices" } : {},
);

export const submitLinks = action("manager", matchFormSchema, async ({ actor, input }) => ({
  notice: { key: "prices.links.done", values: await settleMatches(actor, input) },
}));

export const submitListName = action(
  "manager",
  z.object({ id: serialField, name: listNameField }),
  async ({ actor, input }) => {
    await renameList(actor, input.id, input.name);
    return saved;
  },
);

export const deleteList = action("manager", z.object({ id: serialField }), ({ actor, input }) =>
  removeList(actor, input.id),
);

export const submitBrands = action("manager", brandFormSchema, async ({ actor, input }) => {
  await saveBrands(actor, input);
  return saved;
});

export const submitNetPrice = action("manager", netPriceSchema, async ({ actor, input }) => {
  await saveNetPrice(actor, input);
  return { notice: { key: "prices.net.saved", values: { code: input.code } } };
});

export const deleteNetPrice = action(
  "manager",
  z.object({ accountId: field.id, code: storedCode }),
  ({ actor, input }) => removeNetPrice(actor, input.accountId, input.code),
);

const rating = field.optional(field.decimal(limits.kw.min, limits.kw.max, 3), null);

export const submitRatings = action(
  "manager",
  z.object(Object.fromEntries(variableSpeedModels.map((model) => [model, rating]))),
  async ({ actor, input }) => {
    await saveRatings(actor, input);
    return saved;
  },
);
