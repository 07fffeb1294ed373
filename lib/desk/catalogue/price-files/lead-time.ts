import type { Wording } from "@/lib/formats/files/spec";
import type { Message } from "@/lib/formats/i18n/translator";
import { fold, foldWords } from "@/lib/formats/input/fold";

type ToDays = (count: number) => number;

const DAYS = "j|jrs?|jours?|d|days?|tagen?";
/** The longer names come first, since the first that fits is taken. */
const units: [pattern: string, toDays: ToDays][] = [
  [
    `(?:${DAYS})? ?(?:ouvres?|ouvrables?)|jo|(?:working|business) ?days?|werktagen?`,
    (count) => count + 2 * Math.floor(count / 5),
  ],
  [`(?:calendar )?(?:${DAYS})(?: calendaires?)?`, (count) => count],
  ["sem|semaines?|w|wks?|weeks?|wochen?", (count) => count * 7],
  ["mois|months?|monaten?", (count) => count * 30],
  ["h|hrs?|heures?|hours?", (count) => count / 24],
];
const ANY_UNIT = units.map(([pattern]) => pattern).join("|");
const patterns = units.map(
  ([pattern, toDays]) => [new RegExp(`^(?:${pattern})$`), toDays] as const,
);

/** What may follow the name in a title, as `titleWords` spells it. */
export const LEAD_TIME_UNIT = `(${ANY_UNIT.replace(/ \??/g, "")})?`;
const IN_TITLE = new RegExp(`.(?:\\b|(?<=time|delai))(${ANY_UNIT})$`);
const IN_LINE =
  /\b(?:delais?|lead ?times?|lieferzeit)\b[a-z ]{0,30}?\b(?:en|in) ((?:[a-z]+ ?){1,2})/;
const NEUTRAL = new RegExp(
  `\\b(?:${ANY_UNIT}|en|in|indicatif|moyen|approx|env|estimated?|typical|max)\\b`,
  "g",
);
const LEAD_TIME = /^(?:\d+ ?(?:-|a|to) ?)?(\d+)(?:[.,]0+)? ?([a-z ]*)\.?$/;

const unitOf = (name = ""): ToDays | undefined =>
  patterns.find(([pattern]) => pattern.test(name))?.[1];
export const isTimeUnit = (text: string): boolean => unitOf(foldWords(text)) !== undefined;
const titleUnit = (title: string): ToDays | undefined =>
  unitOf(IN_TITLE.exec(foldWords(title))?.[1]);

/** The lines that give lead times a unit, with that unit if it is known. */
function lineUnits({ heading, remarks }: Wording): { line: string; unit?: ToDays }[] {
  return [heading, ...remarks].flatMap((line) => {
    const name = IN_LINE.exec(foldWords(line))?.[1]?.trim();
    return name && !name.startsWith("stock")
      ? { line, unit: unitOf(name) ?? unitOf(name.split(" ")[0]) }
      : [];
  });
}

export function leadTimeDoubt(wording: Wording): Message | undefined {
  const { title, note } = wording;
  const unit = titleUnit(title);
  const unexplained = unit
    ? fold(note).replace(NEUTRAL, "")
    : fold(note).replace(NEUTRAL, (word) => (unitOf(word) ? word : ""));
  if (/[\p{L}\d]/u.test(unexplained)) return { key: "lists.doubt.note", values: { text: note } };
  const unknown = !unit && lineUnits(wording).find((line) => !line.unit);
  return unknown
    ? { key: "lists.doubt.line", values: { text: unknown.line.slice(0, 100).toWellFormed() } }
    : undefined;
}

/** Reads the cells of a column into calendar days, or NaN. A range counts for its longer end. */
export function leadTimeReader(wording: Wording): (text: string) => number {
  const usual = titleUnit(wording.title) ?? lineUnits(wording)[0]?.unit ?? Number;
  return (text) => {
    if (/^\d+$/.test(text)) return Math.ceil(usual(Number(text)));
    const folded = fold(text).replace(/\s+/g, " ");
    if (/^(?:en |in |sur |ex )?stock$/.test(folded)) return 0;
    const [, count, unit] = LEAD_TIME.exec(folded) ?? [];
    return Math.ceil((unit ? unitOf(unit) : usual)?.(Number(count)) ?? NaN);
  };
}
