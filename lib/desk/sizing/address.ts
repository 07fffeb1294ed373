import { checkableProfiles, defaults } from "@/lib/engine";
import type { Formatter } from "@/lib/formats/i18n/format";
import {
  readBasis,
  readFamily,
  readFlag,
  readMachine,
  readPrimeMover,
  readProfile,
} from "@/lib/formats/input/duty-words";
import type { Reading } from "@/lib/formats/input/number";
import type { Query } from "@/lib/formats/url";
import { flagNames } from "./duty-words";

// The sizing and checking pages keep their whole state in the address, as it was typed.

export const serviceNames = [
  "absorbedKw",
  "hoursPerDay",
  "primeMover",
  "serviceFactor",
  "startingTorqueNm",
  "idler",
  "shocks",
  "frequentStarts",
  "reversing",
  "basis",
] as const;

export const shaftNames = ["driverShaftMm", "drivenShaftMm", "verticalShafts"] as const;
export const roomNames = ["minCentreMm", "maxCentreMm", "maxPulleyMm", "maxWidthMm"] as const;
const ownedNames = ["driverPulley", "drivenPulley", "widthMm", "belts"] as const;
export const partNames = ["profile", "smallPulley", "speedTolerancePct", ...ownedNames] as const;
export const basicNames = [
  "motorKw",
  "driverRpm",
  "machine",
  ...serviceNames,
  ...shaftNames,
] as const;

export const dutyNames = [
  ...basicNames,
  "family",
  "noSlip",
  "drivenRpm",
  "minDrivenRpm",
  "maxDrivenRpm",
  "centreMm",
  ...roomNames,
  ...partNames,
] as const;

export const measuredNames = [
  "from",
  "profile",
  "beltLengthMm",
  "lengthKind",
  "baseRatingKw",
  "usPulleys",
  ...ownedNames,
] as const;
export const codeNames = ["driverCode", "drivenCode", "beltCode", "beltCount"] as const;

export function pick(query: Query, names: readonly string[]): Query {
  return Object.fromEntries(names.map((name) => [name, query[name]?.trim() || undefined]));
}

const wordReaders: Record<string, (text: string) => Reading<string | boolean>> = {
  machine: readMachine,
  primeMover: readPrimeMover,
  family: readFamily,
  basis: readBasis,
  profile(text) {
    const listed = checkableProfiles.includes(text.toUpperCase());
    return readProfile(listed ? text.toUpperCase() : text);
  },
  ...Object.fromEntries(flagNames.map((name) => [name, readFlag])),
};

/** Words from a spreadsheet, such as "pompe centrifuge" or "oui", as a list or a checkbox posts them. */
export function withChoices(query: Query): Query {
  const chosen = { ...query };
  for (const [name, read] of Object.entries(wordReaders)) {
    const reading = query[name] ? read(query[name]) : undefined;
    if (reading?.ok) chosen[name] = choiceText(name, reading.value);
  }
  return chosen;
}

function choiceText(name: string, value: unknown): string | undefined {
  if (value === true) return "on";
  return typeof value === "string" && !isDefault(name, value) ? value : undefined;
}

function isDefault(name: string, value: unknown): boolean {
  return value === (defaults as Record<string, unknown>)[name];
}

/** Engine values as they would be typed. A default, `false` or `null` leaves its field empty. */
export function typedValues(values: object, f: Pick<Formatter, "input">): Query {
  const typed = (name: string, value: unknown): string | undefined =>
    typeof value === "number" && !isDefault(name, value) ? f.input(value) : choiceText(name, value);
  const entries = Object.entries(values).filter(([name]) => name !== "limit");
  return Object.fromEntries(entries.map(([name, value]) => [name, typed(name, value)]));
}
