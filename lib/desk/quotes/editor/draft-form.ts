import { z } from "zod";
import * as field from "@/lib/platform/forms/fields";
import { locales } from "@/lib/formats/i18n/locales";
import { splitUnit, units } from "@/lib/formats/money/quantity";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { option } from "@/lib/desk/quotes/lines/options";

/** The editor's buttons. One that is about a line, a drive, a page or a paper posts `intent:target`. */
const intents = [
  "save",
  "overwrite",
  "add",
  "carriage",
  "rebate",
  "heading",
  "text",
  "paste",
  "match",
  "keepFree",
  "keepText",
  "up",
  "down",
  "customer",
  "show",
  "reprice",
  "removeLine",
  "removeDrive",
  "spare",
  "swap",
  "articles",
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

/** Parts of the editor that are left off the page until they are asked for. */
export const panes = ["arrange", "customer", "articles"] as const;
export type Pane = (typeof panes)[number];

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

const choiceNumbers = Array.from({ length: quoteLimits.choices }, (_, index) => String(index + 1));
const offeredAs = field.optional(field.choice([option, ...choiceNumbers]), "");

export const pasteField = field.optional(field.paragraph(quoteLimits.pasted), "");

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
    amounts: z.string().default(""),
    page: field.optional(field.integer(1, quoteLimits.lines), 1),
    pane: field.optional(field.choice(panes), undefined),
    paste: pasteField,
    account: field.optional(field.text(400), ""),
    accountPrices: field.checkbox,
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
      z.object({
        name: ifChanged(field.text()),
        quantity: ifChanged(quantityField),
        choice: ifChanged(offeredAs),
      }),
    ),
    line: z.record(
      z.string(),
      z
        .object({
          description: ifChanged(description),
          code: ifChanged(line),
          choice: ifChanged(offeredAs),
          quantity: ifChanged(measured),
          unitPrice: ifChanged(price),
          discountPct: ifChanged(field.optional(field.percent, "0")),
        })
        .transform(({ quantity, ...edit }) => ({ ...edit, ...quantity })),
    ),
    add: z.object({
      code: line,
      description: field.optional(description, ""),
      quantity: field.optional(measured, { quantity: 1, unit: "" }),
      unitPrice: price,
      designId: choice,
      driveQuantity: field.optional(quantityField, 1),
    }),
  }),
);

export type DraftForm = z.output<typeof draftFormSchema>;
