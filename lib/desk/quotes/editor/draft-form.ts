import { z } from "zod";
import { addressSchema, contactSchema } from "@/lib/desk/accounts/schema";
import { serialField } from "@/lib/desk/catalogue/articles/schema";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { requestFields } from "@/lib/desk/quotes/requests/open-request";
import { locales } from "@/lib/formats/i18n/locales";
import { splitUnit, units } from "@/lib/formats/money/quantity";
import * as field from "@/lib/platform/forms/fields";
import { intents } from "./intents";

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
  const parties = { contact: new Map<string, unknown>(), address: new Map<string, unknown>() };
  const others = new Map<string, unknown>();
  const edited = [];
  for (const [name, value] of Object.entries(posted)) {
    if (value === seen[name]) continue;
    if (Object.hasOwn(seen, name)) edited.push({ name, from: seen[name], to: value });
    const [kind, id = "", column = ""] = name.split(".");
    if (kind === "line" || kind === "drive")
      rows[kind].set(id, { ...rows[kind].get(id), [column]: value });
    else if (kind !== "contact" && kind !== "address") others.set(name, value);
    else if (String(value).trim()) parties[kind].set(id, value);
  }
  const [intent, target, detail] = String(posted.intent ?? "save").split(":");
  const [line, drive] = [rows.line, rows.drive].map(Object.fromEntries);
  const [contact, address] = [parties.contact, parties.address].map((one) =>
    one.size > 0 ? Object.fromEntries(one) : undefined,
  );
  return {
    ...Object.fromEntries(others),
    intent,
    target,
    detail,
    edited,
    line,
    drive,
    contact,
    address,
  };
}

function ifChanged<T>(inner: field.Field<T>): z.ZodOptional<z.ZodType<T>> {
  return z
    .string()
    .pipe(inner as z.ZodType<T, string>)
    .optional();
}

export const quantityField = field.integer(1, quoteLimits.quantity);
const measure = field.decimal(0.001, quoteLimits.quantity, 3);

/** A count of pieces, or a figure with its unit: `2,5 m`. */
const measured = z.string().transform((text, context) => {
  const { figure, unit } = splitUnit(text);
  const read = (unit ? measure : quantityField).safeParse(figure);
  if (read.success) return { quantity: Number(read.data), unit };
  if (!unit && (/\d\s*\p{L}/u.test(figure) || /^\d+[.,]\d\d?$/.test(figure))) {
    return field.refuse(context, { key: "quotes.error.unit", values: { units: units.join(", ") } });
  }
  for (const issue of read.error.issues) context.addIssue({ ...issue });
  return z.NEVER;
});

export const priceField = field.optional(field.decimal(0, quoteLimits.unitPrice, 4), null);
const line = field.optional(field.text(), "");
const note = field.optional(field.paragraph(quoteLimits.note), "");
const choice = field.optional(field.id, null);

const details = z.object({
  title: ifChanged(line),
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
  depositPct: ifChanged(
    field.optional(
      field.percent.transform((pct) => (Number(pct) > 0 ? pct : null)),
      null,
    ),
  ),
  wholeOrder: ifChanged(field.checkbox),
  paymentTerms: ifChanged(note),
  deliveryTerms: ifChanged(note),
  customerNote: ifChanged(note),
  internalNote: ifChanged(note),
});

export const detailNames = details.keyof().options;

export const draftFormSchema = z.preprocess(
  group,
  details.extend({
    id: field.id,
    version: field.integer(1, 2 ** 31 - 1),
    intent: field.choice(intents),
    target: z.string().default(""),
    detail: z.string().default(""),
    edited: z.array(z.object({ name: z.string(), from: z.unknown(), to: z.unknown() })),
    comment: note,
    amounts: z.string().default(""),
    page: field.optional(field.integer(1, quoteLimits.lines), 1),
    menu: field.optional(field.id, undefined),
    entry: field.optional(field.text(quoteLimits.entry), ""),
    articleId: field.optional(serialField, undefined),
    designId: field.optional(field.id, undefined),
    ...requestFields,
    account: field.optional(field.text(400), ""),
    accountPrices: field.checkbox,
    allDiscountPct: field.optional(field.percent, null),
    contact: contactSchema.extend({ name: line }).optional(),
    address: addressSchema.omit({ kind: true }).optional(),
    drive: z.record(
      z.string(),
      z.object({ name: ifChanged(field.text()), quantity: ifChanged(quantityField) }),
    ),
    line: z.record(
      z.string(),
      z
        .object({
          description: ifChanged(field.optional(field.paragraph(quoteLimits.description), "")),
          code: ifChanged(line),
          quantity: ifChanged(measured),
          unitPrice: ifChanged(priceField),
          discountPct: ifChanged(field.optional(field.percent, "0")),
        })
        .transform(({ quantity, ...edit }) => ({ ...edit, ...quantity })),
    ),
  }),
);

export type DraftForm = z.output<typeof draftFormSchema>;
