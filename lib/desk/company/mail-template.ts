import type { Locale } from "@/lib/formats/i18n/locales";
import { translator, type Message } from "@/lib/formats/i18n/translator";

export const placeholders = [
  ...(["note", "quote", "total", "validUntil", "choices", "link"] as const),
  ...(["salesperson", "email", "company", "phone"] as const),
];

export type TemplateValues = Record<(typeof placeholders)[number], string>;

const placeholder = /\{([^{}\n]*)\}/g;

export function standardTemplate(locale: Locale): string {
  const written = placeholders.map((name) => [name, `{${name}}`]);
  return translator(locale)("letter.standard", Object.fromEntries(written) as TemplateValues);
}

export function templateFault(template: string): Message | undefined {
  const names = [...template.matchAll(placeholder)].map(([, name]) => name!);
  const unknown = names.find((name) => !placeholders.some((one) => one === name));
  if (unknown !== undefined)
    return { key: "letter.template.unknown", values: { name: `{${unknown}}` } };
  const wrong = ["note", "link"].find((name) => names.filter((one) => one === name).length !== 1);
  return wrong ? { key: "letter.template.once", values: { name: `{${wrong}}` } } : undefined;
}

/** The text before the personal note, and after it. A value is never read as a template itself. */
export function fillTemplate(
  template: string,
  values: Omit<TemplateValues, "note">,
): [string, string] {
  const [before = "", after = ""] = template.split("{note}").map((part) =>
    part
      .replace(placeholder, (_, name: keyof typeof values) => values[name])
      .replace(/\n{3,}/g, "\n\n")
      .trim(),
  );
  return [before, after];
}
