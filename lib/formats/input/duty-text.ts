import { pulleyUnit, type Duty, type ExistingDrive } from "@/lib/engine";
import { readCheckJson, readDutyJson, type FieldProblem, type Validated } from "./duty-json";
import {
  readBasis,
  readFamily,
  readFlag,
  readMachine,
  readPrimeMover,
  readProfile,
} from "./duty-words";
import type { Reading } from "./number";
import { readQuantity, type QuantityHint, type QuantityKind } from "./units";

type Measure = readonly [QuantityKind, plausible?: QuantityHint["plausible"]];
type Rule = Measure | "pulley" | ((text: string) => Reading<unknown>);

// The ranges only settle `1,450`: no belt drive turns at 1.45 rpm. A power can mean either.
const power: Measure = ["power", [0, 5000]];
const speed: Measure = ["speed", [10, Infinity]];
const distance: Measure = ["length", [20, 20_000]];
const width: Measure = ["length", [0, 999]];

const shared = {
  family: readFamily,
  profile: readProfile,
  motorKw: power,
  absorbedKw: power,
  driverRpm: speed,
  machine: readMachine,
  serviceFactor: ["plain", [0, 10]],
  primeMover: readPrimeMover,
  hoursPerDay: ["hours", [0, 24]],
  basis: readBasis,
  idler: readFlag,
  shocks: readFlag,
  frequentStarts: readFlag,
  reversing: readFlag,
  verticalShafts: readFlag,
  startingTorqueNm: ["plain"],
  driverShaftMm: width,
  drivenShaftMm: width,
  driverPulley: "pulley",
  drivenPulley: "pulley",
  widthMm: width,
  belts: ["plain"],
} satisfies Record<string, Rule>;

const dutyRules: Record<keyof Duty, Rule> = {
  ...shared,
  drivenRpm: speed,
  minDrivenRpm: speed,
  maxDrivenRpm: speed,
  speedTolerancePct: ["percent", [0, 100]],
  centreMm: distance,
  minCentreMm: distance,
  maxCentreMm: distance,
  maxPulleyMm: distance,
  maxWidthMm: width,
  noSlip: readFlag,
  smallPulley: "pulley",
  limit: ["plain", [10, Infinity]],
};

const checkRules: Record<keyof ExistingDrive, Rule> = {
  ...shared,
  beltLengthMm: distance,
  usPulleys: readFlag,
  baseRatingKw: power,
};

type Texts = Partial<Record<string, string>>;
type Hints = (field: string) => QuantityHint;

/** A pulley is counted in teeth or measured, as its profile has it. */
function pulleyMeasure(text: string, profile: unknown): Measure {
  const unit = typeof profile === "string" ? pulleyUnit(profile) : undefined;
  const counted = unit === undefined ? /(t|z|teeth|dents?)$/i.test(text) : unit === "teeth";
  return counted ? ["teeth"] : distance;
}

function readTexts<T>(
  rules: Record<string, Rule>,
  validate: (json: unknown) => Validated<T>,
  texts: Texts,
  hints?: Hints,
): Validated<T> {
  const values: Record<string, unknown> = {};
  const problems: FieldProblem[] = [];
  const measure = (field: string, text: string, [kind, plausible]: Measure): Reading<number> => {
    const reading = readQuantity(text, kind, { plausible, ...hints?.(field) });
    return reading.ok ? { ok: true, value: reading.value.amount } : reading;
  };
  for (const [field, rule] of Object.entries(rules)) {
    const text = texts[field]?.trim();
    if (!text) continue;
    const reading =
      typeof rule === "function"
        ? rule(text.slice(0, 200))
        : measure(field, text, rule === "pulley" ? pulleyMeasure(text, values.profile) : rule);
    if (reading.ok) values[field] = reading.value;
    else problems.push({ field, problem: reading.problem });
  }
  const result = validate(values);
  if (result.ok) return problems.length === 0 ? result : { ok: false, problems };
  for (const next of result.problems) {
    // A factor that could not be read is not a missing machine too.
    const same = next.problem.key.endsWith("machine-or-factor")
      ? ["machine", "serviceFactor"]
      : [next.field];
    if (!problems.some(({ field }) => same.includes(field))) problems.push(next);
  }
  return { ok: false, problems };
}

/**
 * A duty from what was typed in a form or a row, by the contract's field names: `"15 ch"`,
 * `"1 450 tr/min"`, `"pompe centrifuge"`, `"on"`. Empty and unknown fields are ignored. Each faulty
 * field gets one message.
 */
export function readDutyText(texts: Texts, hints?: Hints): Validated<Duty> {
  return readTexts(dutyRules, readDutyJson, texts, hints);
}

export function readCheckText(texts: Texts, hints?: Hints): Validated<ExistingDrive> {
  return readTexts(checkRules, readCheckJson, texts, hints);
}
