import { z } from "zod";
import type { OrderAnswer } from "@/lib/desk/quotes/base/answer";
import { filesField, openFiles } from "@/lib/desk/quotes/attachments/store-files";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { splitUnit } from "@/lib/formats/money/quantity";
import { LostReason } from "@/lib/platform/database/generated/enums";
import * as field from "@/lib/platform/forms/fields";

/** A quantity that can be none, with or without its unit. */
export const countField = z.preprocess(
  (text) => (typeof text === "string" ? splitUnit(text).figure : text),
  field.decimal(0, quoteLimits.quantity, 3).transform(Number),
);

const orderFields = {
  orderReference: field.text(100),
  pick: z
    .record(z.string(), field.integer(0, quoteLimits.lines))
    .transform((picks) => Object.values(picks)),
  count: z.record(z.string(), countField),
  files: filesField,
};

type OrderForm<More extends z.ZodRawShape> = z.output<z.ZodObject<typeof orderFields & More>>;

/** What `OrderFields` posts, with the order's reference and files, and a form's own fields. */
export function orderForm<More extends z.ZodRawShape>(more: More): z.ZodType<OrderForm<More>> {
  return field.grouped(
    ["pick", "count"],
    z.object({ ...orderFields, ...more }) as z.ZodType<OrderForm<More>>,
  );
}

export async function openOrder({
  orderReference,
  pick,
  count,
  files,
}: z.output<z.ZodObject<typeof orderFields>>): Promise<OrderAnswer> {
  return { reference: orderReference, choices: pick, counts: count, files: await openFiles(files) };
}

export const lostReasons = Object.values(LostReason);

export const declineFields = {
  lostReason: field.optional(field.choice(lostReasons), undefined),
  reason: field.optional(field.paragraph(quoteLimits.note), ""),
};
