import { defaults, pulleyUnit, type Duty, type ExistingDrive } from "@/lib/engine";
import type { Words } from "@/lib/formats/i18n/words";
import type { QuantityKind } from "@/lib/formats/input/units";

/** Each figure of a duty or a check, and what it is counted in. */
export const figureKinds = {
  motorKw: "power",
  absorbedKw: "power",
  driverRpm: "speed",
  drivenRpm: "speed",
  minDrivenRpm: "speed",
  maxDrivenRpm: "speed",
  centreMm: "length",
  minCentreMm: "length",
  maxCentreMm: "length",
  hoursPerDay: "hours",
  serviceFactor: "plain",
  startingTorqueNm: "plain",
  driverShaftMm: "length",
  drivenShaftMm: "length",
  maxPulleyMm: "length",
  maxWidthMm: "length",
  speedTolerancePct: "percent",
  smallPulley: "pulley",
  driverPulley: "pulley",
  drivenPulley: "pulley",
  beltLengthMm: "length",
  widthMm: "length",
  belts: "plain",
  baseRatingKw: "power",
} as const satisfies Record<string, QuantityKind | "pulley">;

export type FigureName = keyof typeof figureKinds;

export const flagNames = [
  "idler",
  "shocks",
  "frequentStarts",
  "reversing",
  "verticalShafts",
  "noSlip",
  "usPulleys",
] as const;

/** A duty or a check, sound or only partly known. */
export type Given = Partial<Omit<Duty, "family"> & Omit<ExistingDrive, "family">>;

export function unitName({ t }: Words, name: FigureName, profile?: string): string {
  const kind = figureKinds[name];
  if (kind === "plain") return "";
  if (kind !== "pulley") return t(`sizing.units.${kind}`);
  if (!profile) return t("sizing.units.pulley");
  return t(pulleyUnit(profile) === "teeth" ? "sizing.units.teeth" : "sizing.units.length");
}

function figureText(words: Words, given: Given, name: FigureName): string {
  const value = given[name];
  if (value === undefined) return "";
  const number = words.f.number(value, value < 1 ? 3 : 2);
  return `${number}\u00a0${unitName(words, name, given.profile)}`.trim();
}

/** "Hours a day: 8 h" for each of these fields that has a value. */
export function givenTexts(words: Words, given: Given, names: readonly string[]): string[] {
  const { t } = words;
  return names.flatMap((name) => {
    const flag = flagNames.find((one) => one === name);
    if (flag) return given[flag] ? t(`sizing.fields.${flag}`) : [];
    if (!(name in figureKinds)) return [];
    const value = figureText(words, given, name as FigureName);
    const label = t(`sizing.fields.${name as FigureName}`);
    return value ? t("sizing.labelled", { label, value }) : [];
  });
}

/** Every value of a duty or a check, with its label. */
export function dutyFacts(words: Words, given: Given): [label: string, value: string][] {
  const { t } = words;
  const { machine, primeMover = defaults.primeMover, profile } = given;
  const flags = flagNames.filter((flag) => given[flag]).map((flag) => t(`sizing.fields.${flag}`));
  return [
    [t("sizing.fields.machine"), machine ? t(`engine.machines.${machine}`) : ""],
    [t("sizing.fields.primeMover"), t(`engine.primeMovers.${primeMover}`)],
    ...(Object.keys(figureKinds) as FigureName[]).map((name): [string, string] => [
      t(`sizing.fields.${name}`),
      figureText(words, given, name),
    ]),
    [t("sizing.fields.profile"), profile ?? ""],
    [t("sizing.conditions"), flags.join(", ")],
  ];
}

/** The duty in one line, which stands over its answer. */
export function dutyLine(words: Words, given: Given): string {
  const { t, f } = words;
  const { machine, driverRpm = 0, drivenRpm, minDrivenRpm, maxDrivenRpm } = given;
  const range =
    minDrivenRpm && maxDrivenRpm && `${f.number(minDrivenRpm)}–${f.number(maxDrivenRpm)}`;
  const to = drivenRpm ? f.number(drivenRpm) : range;
  return [
    figureText(words, given, "motorKw"),
    `${f.number(driverRpm)}${to ? ` → ${to}` : ""}\u00a0${t("sizing.units.speed")}`,
    figureText(words, given, "centreMm"),
    machine && t(`engine.machines.${machine}`),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** A name to save it under, until the user gives a better one. */
export function suggestedName(words: Words, given: Given): string {
  const { machine } = given;
  const what = words.t(machine ? `engine.machines.${machine}` : "sizing.drive");
  return `${what}, ${figureText(words, given, "motorKw").replace("\u00a0", " ")}`;
}
