import { z } from "zod";
import * as field from "@/lib/platform/forms/fields";
import { priceCode, priceLimits } from "./price-rules";

const code = field.text(priceLimits.code).transform(priceCode);
const unitPrice = field.decimal(0.0001, priceLimits.amount, priceLimits.places);

export const priceSchema = z.object({
  code,
  minQuantity: field.optional(field.integer(1, priceLimits.minQuantity), 1),
  unitPrice,
  unitCost: field.optional(field.decimal(0, priceLimits.amount, priceLimits.places), null),
  description: field.optional(field.paragraph(priceLimits.description), ""),
  erpItem: field.optional(field.text(priceLimits.code), ""),
  leadTimeDays: field.optional(field.integer(0, priceLimits.leadTimeDays), null),
});

export const netPriceSchema = z.object({ accountId: field.id, code, unitPrice });

export type PriceInput = z.output<typeof priceSchema>;
export type NetPriceInput = z.output<typeof netPriceSchema>;
