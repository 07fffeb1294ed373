import Decimal from "decimal.js";
import { z } from "zod";
import type { Locale } from "@/lib/formats/i18n/locales";
import type { Message } from "@/lib/formats/i18n/translator";
import { readTypedDecimal } from "@/lib/formats/input/typed-number";

/** Reads one posted field, given as trimmed text; an absent field is empty text. */
export type Field<T> = z.ZodType<T>;

/** Zod hands a transform no context of ours. Parsing is synchronous, so no two forms overlap. */
let formLocale: Locale | undefined;

/** Reads a form that was filled in on a page in this language. */
export function parseForm<T>(
  schema: z.ZodType<T>,
  posted: unknown,
  locale: Locale,
): z.ZodSafeParseResult<T> {
  formLocale = locale;
  try {
    return schema.safeParse(posted);
  } finally {
    formLocale = undefined;
  }
}

/** Reports a problem from inside a zod transform, beside `field` if the schema covers several. */
export function refuse(context: z.RefinementCtx, message: Message, field?: string): never {
  context.addIssue({ code: "custom", params: message, path: field ? [field] : [] });
  return z.NEVER;
}

function field<T>(read: (text: string, fail: (message: Message) => never) => T): Field<T> {
  return z
    .string()
    .default("")
    .transform((text, context) => read(text.trim(), (message) => refuse(context, message)));
}

function required<T>(read: (text: string, fail: (message: Message) => never) => T): Field<T> {
  return field((text, fail) => (text ? read(text, fail) : fail({ key: "common.field.required" })));
}

/** An empty field gives `fallback`. */
export function optional<T, const F>(inner: Field<T>, fallback: F): Field<T | F> {
  return z
    .string()
    .default("")
    .transform((text, context) => {
      if (text.trim() === "") return fallback;
      const result = inner.safeParse(text);
      if (result.success) return result.data;
      for (const issue of result.error.issues) context.addIssue({ ...issue });
      return z.NEVER;
    });
}

/** Text that may span lines. */
export function paragraph(max: number): Field<string> {
  return required((text, fail) =>
    text.length > max ? fail({ key: "common.field.tooLong", values: { max } }) : text,
  );
}

/** One line of text. */
export function text(max = 200): Field<string> {
  return paragraph(max).transform((value) => value.replace(/\s*[\n\t]\s*/g, " "));
}

export const email: Field<string> = required((text, fail) =>
  text.length <= 254 && z.regexes.html5Email.test(text)
    ? text.toLowerCase()
    : fail({ key: "common.field.email" }),
);

/** Addresses as a mail program lists them, with or without names: `Ann <ann@example.com>; bob@example.com`. */
export function emails(max: number): Field<string[]> {
  return optional(paragraph(max * 400), "").transform((text, context) => {
    const listed = text.replace(/"[^"]*"/g, "").split(/[,;\n]/);
    const addresses = listed
      .flatMap((one) => /<([^<>]*)>\s*$/.exec(one)?.[1] ?? one.split(/\s/))
      .filter(Boolean);
    const wrong = addresses.find((one) => !email.safeParse(one).success);
    if (wrong) return refuse(context, { key: "letter.notAnAddress", values: { text: wrong } });
    const distinct = [...new Set(addresses.map((one) => one.trim().toLowerCase()))];
    return distinct.length > max
      ? refuse(context, { key: "letter.tooMany", values: { max } })
      : distinct;
  });
}

export const id: Field<string> = required((text, fail) =>
  z.guid().safeParse(text).success ? text : fail({ key: "common.field.choice" }),
);

export function choice<const T extends string>(choices: readonly T[]): Field<T> {
  return required(
    (text, fail) => choices.find((one) => one === text) ?? fail({ key: "common.field.choice" }),
  );
}

export const checkbox: Field<boolean> = field((text) => text !== "");

/** An exact number as a decimal string, typed in any usual way: `13,75`, `5 323.54`. */
export function decimal(min: number, max: number, places: number): Field<string> {
  return required((text, fail) => {
    // Nobody writes a count with three decimals: `1.000` of them is a question in any language.
    const read = readTypedDecimal(text, places > 0 ? formLocale : undefined);
    if (!read.ok) return fail(read.problem);
    const value = new Decimal(read.value);
    if (value.lt(min) || value.gt(max)) {
      return fail({ key: "common.field.range", values: { min, max } });
    }
    return value.decimalPlaces() > places
      ? fail({ key: "common.field.places", values: { places } })
      : value.toFixed();
  });
}

export function integer(min: number, max: number): Field<number> {
  return decimal(min, max, 0).transform(Number);
}

export function percentUpTo(max: number): Field<string> {
  return z.preprocess(
    (value) => (typeof value === "string" ? value.replace(/%\s*$/, "") : value),
    decimal(0, max, 2),
  );
}

export const percent: Field<string> = percentUpTo(100);

/** A calendar day, as YYYY-MM-DD. */
export const day: Field<string> = required((text, fail) =>
  /^2\d{3}-/.test(text) && z.iso.date().safeParse(text).success
    ? text
    : fail({ key: "common.field.day" }),
);

export const passwordLength = { min: 10, max: 200 };

/** Taken as typed, spaces included. */
export const password: Field<string> = z.string().default("");

export const newPassword: Field<string> = password.transform((value, context) =>
  value.length >= passwordLength.min && value.length <= passwordLength.max
    ? value
    : refuse(context, { key: "common.field.password", values: passwordLength }),
);

/** Hands the schema the fields `count.3` and `count.7` as one `count`, with the keys 3 and 7. */
export function grouped<T>(groups: string[], schema: z.ZodType<T>): z.ZodType<T> {
  return z.preprocess((posted: Record<string, unknown>) => {
    const membersOf = (group: string): [string, unknown][] =>
      Object.entries(posted).flatMap(([name, value]) =>
        name.startsWith(`${group}.`) ? [[name.slice(group.length + 1), value]] : [],
      );
    return {
      ...posted,
      ...Object.fromEntries(groups.map((group) => [group, Object.fromEntries(membersOf(group))])),
    };
  }, schema);
}

/** A file field that was left alone posts an empty file with no name. */
export function wasChosen(value: unknown): value is File {
  return value instanceof File && (value.size > 0 || !/^(?:|blob|undefined)$/.test(value.name));
}

export function file(maxMegabytes: number): Field<File> {
  return z
    .unknown()
    .optional()
    .transform((value, context) => {
      if (!(value instanceof File) || value.size === 0) {
        return refuse(context, { key: "common.field.file" });
      }
      return value.size > maxMegabytes * 1024 * 1024
        ? refuse(context, { key: "common.field.fileSize", values: { max: maxMegabytes } })
        : value;
    });
}
