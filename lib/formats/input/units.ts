import { decimalReadings, readDecimal, tidy, type DecimalMark, type Reading } from "./number";

/** Mechanical horsepower is 550 ft·lbf/s; the metric one (ch, CV, PS) is 75 kgf·m/s. */
const HP_KW = 0.745699872;
const METRIC_HP_KW = 0.73549875;

/** Each pattern with its factor to kW, mm or rpm. Spaces and dots are removed before matching. */
const units = {
  power: [
    [/^(kw|kilowatts?)?$/, 1],
    [/^(w|watts?)$/, 0.001],
    [/^(b?hp|horsepower)$/, HP_KW],
    [/^(ch|cv|ps|cheval|chevaux)$/, METRIC_HP_KW],
  ],
  length: [
    [/^(mm|millim[eè]t(re|er)s?)?$/, 1],
    [/^cm$/, 10],
    [/^(m|m[eè]t(re|er)s?)$/, 1000],
    [/^(in|inch|inches|po|pouces?|zoll|"|''|″|”)$/, 25.4],
    [/^(ft|foot|feet|pieds?)$/, 304.8],
  ],
  speed: [[/^(rpm|tpm|(t|tr|trs|tours?|r|revs?|u|1)?\/(min|mn|m|minute)|(tr)?min(-1|⁻¹))?$/, 1]],
  hours: [[/^((h|hrs?|hours?|heures?)(\/(j|jour|d|day|24h?))?)?$/, 1]],
  percent: [[/^%?$/, 1]],
  teeth: [[/^(t|z|teeth|dents?)?$/, 1]],
  plain: [[/^$/, 1]],
} satisfies Record<string, [RegExp, number][]>;

export type QuantityKind = keyof typeof units;

export interface QuantityHint {
  decimalMark?: DecimalMark;
  /** The unit of a bare number, such as the one in a column's header. */
  unit?: string;
  /** Settles `1,450` when only one of its two meanings can be right. */
  plausible?: readonly [min: number, max: number];
}

export interface Quantity {
  /** In kW, mm or rpm. */
  amount: number;
  /** True when it was typed in another unit, so that a form can show what it understood. */
  converted: boolean;
}

const FRACTION = /^(?:(\d+)[ -])?(\d{1,2}) ?[/⁄] ?(2|4|8|16|32|64)(?!\d)(.*)$/;
const NUMBER_THEN_UNIT = /^([+-]?[\d.,' ]*\d(?:e[+-]?\d+)?[.,]?)(.*)$/i;

/** The factor from a written unit to kW, mm or rpm; undefined if it is not a unit of that kind. */
function unitFactor(kind: QuantityKind, unit: string): number | undefined {
  const name = unit
    .toLowerCase()
    .replace(/ (par|per) /, "/")
    .replace(/[ .·]/g, "");
  return (units[kind] as [RegExp, number][]).find(([pattern]) => pattern.test(name))?.[1];
}

export function isUnit(kind: QuantityKind, text: string): boolean {
  return text.trim() !== "" && unitFactor(kind, text) !== undefined;
}

function readAmount(text: string, factor: number, hint: QuantityHint): Reading<number> {
  const [min, max] = hint.plausible ?? [-Infinity, Infinity];
  const meanings = Object.values(decimalReadings(text))
    .map((value) => Number(value) * factor)
    .filter((amount) => amount >= min && amount <= max);
  if (meanings.length === 1) return { ok: true, value: meanings[0]! };
  const reading = readDecimal(text, hint);
  return reading.ok ? { ok: true, value: Number(reading.value) * factor } : reading;
}

/** Reads `15 ch`, `750 W`, `1 5/8"` or `1 450 tr/min`. A bare number is in kW, mm or rpm. */
export function readQuantity(
  text: string,
  kind: QuantityKind,
  hint: QuantityHint = {},
): Reading<Quantity> {
  const shown = tidy(text.slice(0, 80));
  if (shown === "") return { ok: false, problem: { key: "files.number.empty" } };
  const typed = shown
    .replace(/ ?([¼-¾⅛-⅞])/, (_, sign: string) => ` ${sign.normalize("NFKD")}`)
    .replace(/^(?:[Øø⌀±]|\+\/-)? ?/, "")
    .replace(/ 1\/min$/i, "rpm");
  const fraction = FRACTION.exec(typed);
  const parts = fraction ?? NUMBER_THEN_UNIT.exec(typed);
  const unit = parts?.at(-1)?.trim() || hint.unit || "";
  const factor = unitFactor(kind, unit);
  // Only inches and horsepower come in fractions: a bare 1 5/8 is not 1.625 mm.
  if (!parts || factor === undefined || (fraction && factor === 1)) {
    const written = parts && !parts.at(-1) ? `${shown} ${unit}`.trim() : shown;
    return { ok: false, problem: { key: `files.quantity.${kind}`, values: { text: written } } };
  }
  const [, whole = "0", numerator, denominator] = parts;
  const reading: Reading<number> = fraction
    ? { ok: true, value: (Number(whole) + Number(numerator) / Number(denominator)) * factor }
    : readAmount(whole, factor, hint);
  if (!reading.ok) return reading;
  const amount = factor === 1 ? reading.value : Number(reading.value.toPrecision(7));
  return { ok: true, value: { amount, converted: factor !== 1 } };
}
