import { z } from "zod";
import { readDesignation, type ArticlePart } from "@/lib/formats/designations/read-designation";
import * as field from "@/lib/platform/forms/fields";
import { priceLimits } from "./price-rules";

const name = field.text(priceLimits.code).transform((text) => text.replace(/\s+/g, " "));
const amount = (min: number): field.Field<string> =>
  field.decimal(min, priceLimits.amount, priceLimits.places);

export const serialField = field.integer(1, 2 ** 31 - 1);
export const listNameField = field.text(priceLimits.listName);

/** A serial id in an address; anything else there is ignored. */
export function asSerial(text: string | undefined): number | undefined {
  return text && /^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined;
}

/** A part, written in any way that leaves no doubt. */
export const partField: field.Field<ArticlePart> = field.text().transform((text, context) => {
  const reading = readDesignation(text);
  if (reading.status === "part") return reading.part;
  return field.refuse(
    context,
    reading.status === "doubtful"
      ? { key: `designations.doubt.${reading.doubt}` }
      : { key: "prices.links.notAPart", values: { text } },
  );
});

export const priceSchema = z.object({
  minQuantity: field.optional(field.integer(1, priceLimits.minQuantity), 1),
  unitPrice: field.optional(amount(0.0001), null),
  unitCost: field.optional(amount(0), null),
  leadTimeDays: field.optional(field.integer(0, priceLimits.leadTimeDays), null),
});

export const articleSchema = z.object({
  description: field.optional(field.paragraph(priceLimits.description), ""),
  brand: field.optional(name, ""),
  family: field.optional(name, ""),
  erpItem: field.optional(name, ""),
  stock: field.optional(field.integer(0, 999_999_999), null),
  fee: field.checkbox,
});

export const newArticleSchema = z.object({
  code: name,
  list: listNameField,
  ...articleSchema.shape,
  ...priceSchema.shape,
});

export const netPriceSchema = z.object({
  accountId: field.id,
  code: name,
  unitPrice: amount(0.0001),
});

export type PriceInput = z.output<typeof priceSchema>;
export type ArticleInput = z.output<typeof articleSchema>;
export type NewArticleInput = z.output<typeof newArticleSchema>;
export type NetPriceInput = z.output<typeof netPriceSchema>;
