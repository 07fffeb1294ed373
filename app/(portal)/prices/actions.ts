"use server";

import { z } from "zod";
import { limits, variableSpeedModels } from "@/lib/engine";
import * as field from "@/lib/platform/forms/fields";
import { removeNetPrice, saveNetPrice } from "@/lib/desk/catalogue/net-prices";
import { priceLimits } from "@/lib/desk/catalogue/price-rules";
import { removePrice, savePrice } from "@/lib/desk/catalogue/save-price";
import { saveRatings } from "@/lib/desk/catalogue/save-ratings";
import { netPriceSchema, priceSchema } from "@/lib/desk/catalogue/schema";
import { action } from "@/lib/entry/web/action";
import { href } from "@/lib/formats/url";

const storedCode = field.text(priceLimits.code);
const quantity = field.integer(1, priceLimits.minQuantity);

export const submitPrice = action(
  "manager",
  priceSchema.extend({ formerQuantity: field.optional(quantity, undefined) }),
  async ({ actor, input: { formerQuantity, ...price } }) => {
    await savePrice(actor, price, formerQuantity);
    return formerQuantity === price.minQuantity
      ? { notice: { key: "common.form.saved" } }
      : { redirect: href("/prices/article", { code: price.code }) };
  },
);

export const deletePrice = action(
  "manager",
  z.object({ code: storedCode, minQuantity: quantity }),
  async ({ actor, input }) =>
    (await removePrice(actor, input.code, input.minQuantity)) === 0 ? { redirect: "/prices" } : {},
);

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
    return { notice: { key: "common.form.saved" } };
  },
);
