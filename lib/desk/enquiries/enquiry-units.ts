import { titleWords } from "@/lib/formats/files/columns";
import type { ListRow } from "@/lib/formats/files/list-body";
import type { Wording } from "@/lib/formats/files/spec";
import type { Table } from "@/lib/formats/files/table";
import type { Message } from "@/lib/formats/i18n/translator";
import { fold } from "@/lib/formats/input/fold";
import { isUnit, type QuantityKind } from "@/lib/formats/input/units";

/** Units of other things. They go on to the row's reader, which refuses them. */
const OTHER_UNIT = /^(?:kva|mw|n\.?m|hz|a|rad\/s|m\/s|tr\/s)$/i;
/** Words that change no figure. */
const NEUTRAL =
  /(?<![\p{L}/])(?:en|in|si|if|connue?|known|facultatif|optionnel(?:le)?|optional|obligatoire|required|approx|environ|env|souhaitee?|wanted|nominale?|rated|plaque|nameplate|ø|diam|pcs?|teeth|dents|or|ou)(?![\p{L}/])/gu;
/** What a line such as "All dimensions in inches" is about. */
const SUBJECTS: Partial<Record<QuantityKind, string>> = {
  power: "puissances?|powers?",
  length: "dimensions?|cotes?|longueurs?|lengths?|distances?|entraxes?|centres?|sizes",
  speed: "vitesses?|speeds?",
};
const measures = Object.keys(SUBJECTS) as QuantityKind[];

function kindOf(field: string): QuantityKind | undefined {
  if (field.endsWith("Kw")) return "power";
  if (field.endsWith("Rpm")) return "speed";
  if (field.endsWith("Pct")) return "percent";
  if (field === "hoursPerDay") return "hours";
  return /(?:Mm|Pulley)$/.test(field) ? "length" : undefined;
}

const isAnyUnit = (text: string): boolean =>
  OTHER_UNIT.test(text) || measures.some((kind) => isUnit(kind, text));

/** A unit only at the end of a title. */
const isPlainWord = (word: string): boolean => /^(?:in|a|m)$/i.test(word);

/** "K W" is not watts, nor "M M" metres. */
const SPACED_UNIT = /(?<!\p{L})(?:k[\s._]+w|[mc][\s._]+m)(?!\p{L})/giu;

const wordsOf = (title: string): string[] =>
  title
    .replace(SPACED_UNIT, (unit) => unit.replace(/[\s._]/g, ""))
    .replace(/([a-z]{2})([A-Z][a-z])/g, "$1 $2")
    .split(/[\s_,:;*()[\]]+/)
    .map((word) => word.replace(/\.$/, ""))
    .filter(Boolean);

/** The unit in a title: `Puissance (ch)`, `motorHp`, `HP moteur`. The "in" of `Power in kW` is none. */
function titleUnit(title: string): string | undefined {
  const words = wordsOf(title);
  const last = words.at(-1)?.split("/").at(-1) ?? "";
  const unit = words.findLast(
    (word) => isAnyUnit(word) && (!isPlainWord(word) || word === words.at(-1)),
  );
  return unit ?? (/^(?:kw|w|hp|ch|cv|mm|cm)$/i.test(last) ? last : undefined);
}

/** `Puissance en watts` is `Puissance`. */
export function withoutUnit(title: string): string {
  const unit = titleUnit(title);
  const at = unit ? title.lastIndexOf(unit) : -1;
  return unit && at > 0 ? title.slice(0, at) + title.slice(at + unit.length) : title;
}

/** The first line that gives this kind of measure a unit, known or not. */
function lineUnit(
  kind: QuantityKind,
  { heading, remarks }: Wording,
): { line: string; unit: string } | undefined {
  if (!SUBJECTS[kind]) return undefined;
  const pattern = new RegExp(
    `\\b(?:${SUBJECTS[kind]})\\b[a-z' ]{0,30}?(?: (?:en|in) |[:(] ?)([^\\s,;).]+)`,
  );
  return [heading, ...remarks].flatMap((line) => {
    const listed = /\bunit(?:es?|s)?\b/.test(fold(line)) ? wordsOf(line) : [];
    const unit =
      pattern.exec(fold(line))?.[1] ??
      listed.find((word) => !isPlainWord(word) && isUnit(kind, word));
    return unit && !/^\d+$/.test(unit) ? { line, unit } : [];
  })[0];
}

/** Why a column of an enquiry cannot be read unasked. */
export function enquiryDoubt(field: string, wording: Wording): Message | undefined {
  const { title, note } = wording;
  const kind = kindOf(field);
  const unit = kind && titleUnit(title);
  const words = wordsOf(fold(note).replace(NEUTRAL, " "));
  const unknown = words.filter(
    (word) => word !== (unit && fold(unit)) && !(kind && isUnit(kind, word)),
  );
  const percent = title.includes("%") && kind !== "percent";
  const units = new Set(
    wordsOf(fold(title)).filter((word) => !isPlainWord(word) && isAnyUnit(word)),
  );
  if (percent || units.size > 1 || (unknown.length > 0 && !(kind && isUnit(kind, note)))) {
    return { key: "lists.doubt.note", values: { text: note || title } };
  }
  const stated = kind && !unit && lineUnit(kind, wording);
  if (!stated || isAnyUnit(stated.unit)) return undefined;
  return { key: "lists.doubt.line", values: { text: stated.line.slice(0, 100).toWellFormed() } };
}

/** The unit of a row's bare numbers: in a column of units, else in the title, else in a line. */
export function unitFinder(
  table: Table<string>,
  field: string,
): (row: ListRow) => string | undefined {
  const kind = kindOf(field);
  if (!kind || !SUBJECTS[kind]) return () => undefined;
  const beside = (table.columns[field] ?? NaN) + 1;
  const titled = table.unread.filter((column) =>
    /^unit|unit[es]*$|^uom$/.test(titleWords(table.name(column))),
  );
  // A column of units that follows another measure is that one's alone.
  const shared = titled.filter(
    (column) => !table.fields.some((other) => kindOf(other) && table.columns[other] === column - 1),
  );
  const wordings = new Map<ListRow["section"], string | undefined>();
  return ({ cells, section }) => {
    const text = (column: number): string => String(cells[column] ?? "");
    if (!wordings.has(section)) {
      const wording = table.wording(field, section);
      const line = lineUnit(kind, wording)?.unit;
      wordings.set(
        section,
        titleUnit(wording.title) ?? (line && isAnyUnit(line) ? line : undefined),
      );
    }
    const next =
      table.unread.includes(beside) && (titled.includes(beside) || isUnit(kind, text(beside)));
    const unit =
      (next && text(beside)) ||
      shared.map(text).find((one) => isUnit(kind, one)) ||
      wordings.get(section);
    // Pulleys in "teeth or mm" follow their profile.
    return field.endsWith("Pulley") && unit?.toLowerCase() === "mm" ? undefined : unit;
  };
}
