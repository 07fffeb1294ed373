import { z } from "zod";
import { families, limits, measuredBelt, profiles } from "@/lib/engine";
import * as field from "@/lib/platform/forms/fields";
import { readQuantity } from "@/lib/formats/input/units";

const lengthKinds = ["pitch", "inside", "outside"] as const;
type LengthKind = (typeof lengthKinds)[number];

const sections = families.flatMap((family) => profiles[family]);

export interface Measure {
  section: string;
  lengthMm: number;
  /** Unknown, when the customer did not say how they measured. */
  measured?: LengthKind;
  widthMm?: number;
}

export type Match = NonNullable<ReturnType<typeof measuredBelt>> & { measured: LengthKind };

const kindWords: Record<LengthKind, RegExp> = {
  inside: /(?<!\p{L})(li|inside|inner|internal|int(?:[ée]rieure?)?)(?!\p{L})\.?/iu,
  outside: /(?<!\p{L})(la|le|lo|outside|outer|external|ext(?:[ée]rieure?)?)(?!\p{L})\.?/iu,
  pitch: /(?<!\p{L})(lp|ld|lw|pitch|datum|primiti(?:f|ve))(?!\p{L})\.?/iu,
};
const fillers = /(?<!\p{L})(belt|section|length|courroie|longueur|de)(?!\p{L})|[=:;]|,\s/giu;

/** Settles "1,520", which nobody means as a millimetre and a half. */
const plausibleMm = [5, limits.beltLengthMm.max] as const;

function millimetres(text: string): number | undefined {
  const read = readQuantity(text, "length", { plausible: plausibleMm });
  const value = read.ok ? read.value.amount : NaN;
  return value >= limits.beltLengthMm.min && value <= limits.beltLengthMm.max ? value : undefined;
}

/** A length may touch a section's letters ("B1520"), but not its digits. */
const sectionPatterns = sections.map((section) => {
  const name = section.replace(/(?<=\d) ?x ?(?=\d)/i, " ?[x×] ?");
  const end = /\d$/.test(section) ? "(?![\\p{L}\\d])" : "(?!\\p{L})";
  return { section, named: new RegExp(`(?<!\\S)${name}${end}`, "iu") };
});

/** Reads "B 1520 inside", "SPA 2,8 m", "1220 mm H x 50". Undefined for any other text. */
export function readMeasure(text: string): Measure | undefined {
  const measured = lengthKinds.find((kind) => kindWords[kind].test(text));
  const rest = (measured ? text.replace(kindWords[measured], " ") : text).replace(fillers, " ");
  for (const { section, named } of sectionPatterns) {
    if (!named.test(rest)) continue;
    const [length = "", width] = rest.replace(named, " ").split(/[x×]/i);
    const lengthMm = millimetres(length.trim());
    const widthMm = width ? millimetres(width.trim()) : undefined;
    if (lengthMm) return { section, lengthMm, measured, widthMm };
  }
  return undefined;
}

const length = field
  .text(40)
  .transform(
    (text, context) =>
      millimetres(text) ??
      field.refuse(context, { key: "files.quantity.length", values: { text } }),
  );

/** The same, from the parameters of an address. */
export const measureSchema = z.object({
  section: field.choice(sections),
  lengthMm: length,
  measured: field.optional(field.choice(lengthKinds), undefined),
  widthMm: field.optional(length, undefined),
});

/** The nearest stock belt for each way in which it may have been measured, the closest first. */
export function matchMeasure({ section, lengthMm, measured, widthMm }: Measure): Match[] {
  const matches = (measured ? [measured] : lengthKinds)
    .flatMap((kind) => {
      const belt = measuredBelt({ profile: section, lengthMm, measured: kind, widthMm });
      return belt ? { ...belt, measured: kind } : [];
    })
    .sort((a, b) => Math.abs(a.differenceMm) - Math.abs(b.differenceMm));
  return matches.filter(
    ({ code }, index) => matches.findIndex((one) => one.code === code) === index,
  );
}
