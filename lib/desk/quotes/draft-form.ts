import { z } from "zod";
import * as field from "@/lib/platform/forms/fields";
import type { Formatter } from "@/lib/formats/i18n/format";
import { locales } from "@/lib/formats/i18n/locales";
import { Decimal } from "@/lib/formats/money/totals";
import { isoDay } from "@/lib/formats/days";
import type { DraftView } from "./get-draft";
import { quoteLimits } from "./limits";

/** The editor's buttons. One that is about a line, a drive, a page or a paper posts `intent:target`. */
const intents = [
  "save",
  "overwrite",
  "add",
  "carriage",
  "reprice",
  "removeLine",
  "removeDrive",
  "spare",
  "swap",
  "updateDrive",
  "page",
  "open",
  "ask",
  "approve",
  "refuse",
  "send",
  "copy",
  "delete",
] as const;

export type Intent = (typeof intents)[number];

/** The text that each of the editor's fields starts with, by field name. */
export function draftFields(
  { quote, drives, lines }: DraftView,
  f: Formatter,
): Record<string, string> {
  const price = (amount: string | null): string =>
    f.input(amount && { toFixed: () => new Decimal(amount).toFixed(4).replace(/0{1,2}$/, "") });
  return {
    title: quote.title,
    locale: quote.locale,
    ownerId: quote.ownerId,
    contactId: quote.contactId ?? "",
    deliveryAddressId: quote.deliveryAddressId ?? "",
    customerReference: quote.customerReference,
    validUntil: quote.validUntil ? isoDay(quote.validUntil) : "",
    leadTime: quote.leadTime,
    paymentTerms: quote.paymentTerms,
    deliveryTerms: quote.deliveryTerms,
    customerNote: quote.customerNote,
    internalNote: quote.internalNote,
    ...Object.fromEntries([
      ...drives.flatMap(({ id, name, quantity }) => [
        [`drive.${id}.name`, name],
        [`drive.${id}.quantity`, String(quantity)],
      ]),
      ...lines.flatMap((line) => [
        [`line.${line.id}.description`, line.description],
        [`line.${line.id}.quantity`, String(line.quantity)],
        [`line.${line.id}.unitPrice`, price(line.unitPrice)],
        [`line.${line.id}.discountPct`, line.discountPct === "0" ? "" : f.input(line.discountPct)],
      ]),
    ]),
  };
}

type Fields = Record<string, unknown>;

function readSeen(json: unknown): Fields {
  try {
    return { ...JSON.parse(String(json)) };
  } catch {
    return {};
  }
}

/**
 * Groups the fields, and drops those that still hold the text they were shown with (`seen`). So a
 * price counts as typed only if it was, and saving over a colleague's edit undoes none of the rest.
 */
function group(posted: Fields): Fields {
  const seen = readSeen(posted.seen);
  const rows = { line: new Map<string, Fields>(), drive: new Map<string, Fields>() };
  const add: Fields = {};
  const others = new Map<string, unknown>();
  for (const [name, value] of Object.entries(posted)) {
    if (value === seen[name]) continue;
    const [kind, id = "", column = ""] = name.split(".");
    if (kind === "line" || kind === "drive") {
      rows[kind].set(id, { ...rows[kind].get(id), [column]: value });
    } else if (kind === "add") add[id] = value;
    else others.set(name, value);
  }
  const [intent, target] = String(posted.intent ?? "save").split(":");
  const [line, drive] = [rows.line, rows.drive].map(Object.fromEntries);
  return { ...Object.fromEntries(others), intent, target, line, drive, add };
}

function ifChanged<T>(inner: field.Field<T>): z.ZodOptional<z.ZodType<T>> {
  return z
    .string()
    .pipe(inner as z.ZodType<T, string>)
    .optional();
}

export const quantityField = field.integer(1, quoteLimits.quantity);
const price = field.optional(field.decimal(0, quoteLimits.unitPrice, 4), null);
const description = field.paragraph(quoteLimits.description);
const line = field.optional(field.text(), "");
const note = field.optional(field.paragraph(quoteLimits.note), "");
const choice = field.optional(field.id, null);

export const draftFormSchema = z.preprocess(
  group,
  z.object({
    id: field.id,
    version: field.integer(1, 2 ** 31 - 1),
    intent: field.choice(intents),
    target: z.string().default(""),
    comment: note,
    allDiscountPct: field.optional(field.percent, null),
    title: ifChanged(field.text()),
    locale: ifChanged(field.choice(locales)),
    ownerId: ifChanged(field.id),
    contactId: ifChanged(choice),
    deliveryAddressId: ifChanged(choice),
    customerReference: ifChanged(line),
    validUntil: ifChanged(
      field.optional(
        field.day.transform((day) => new Date(day)),
        null,
      ),
    ),
    leadTime: ifChanged(line),
    paymentTerms: ifChanged(note),
    deliveryTerms: ifChanged(note),
    customerNote: ifChanged(note),
    internalNote: ifChanged(note),
    drive: z.record(
      z.string(),
      z.object({ name: ifChanged(field.text()), quantity: ifChanged(quantityField) }),
    ),
    line: z.record(
      z.string(),
      z.object({
        description: ifChanged(description),
        quantity: ifChanged(quantityField),
        unitPrice: ifChanged(price),
        discountPct: ifChanged(field.optional(field.percent, "0")),
      }),
    ),
    add: z.object({
      code: line,
      description: field.optional(description, ""),
      quantity: field.optional(quantityField, 1),
      unitPrice: price,
      designId: choice,
      driveQuantity: field.optional(quantityField, 1),
    }),
  }),
);

export type DraftForm = z.output<typeof draftFormSchema>;
