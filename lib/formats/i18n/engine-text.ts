import {
  hasSpeedRange,
  readCode,
  type Correction,
  type Cure,
  type Drive,
  type FamilyId,
  type Figures,
  type Part,
  type PartInfo,
  type CheckResult,
  type Reason,
  type Relaxation,
  type Step,
  type Warning,
  type Why,
} from "@/lib/engine";

import type { Locale } from "./locales";
import type { MessageValues, Translate } from "./translator";

/** The engine's codes and figures in words. Plain names need no function: t(`engine.machines.${id}`). */

function values(figures: Figures): MessageValues {
  return figures as MessageValues;
}

export function warningText(t: Translate, warning: Warning): string {
  return t(`engine.warnings.${warning.code}`, values(warning));
}

/** Warnings that the two pulleys can both have. */
const pairedCodes = [
  "shaft-not-given",
  "bore-unknown",
  "bore-not-standard",
  "shaft-does-not-fit",
] as const;

/** Each kind of warning once, the serious ones first. */
export function warningTexts(
  t: Translate,
  warnings: Warning[],
): { text: string; serious: boolean }[] {
  return [...new Set(warnings.map(({ code }) => code))]
    .map((code) => {
      const [first, second] = warnings.filter((warning) => warning.code === code) as [
        Warning,
        Warning?,
      ];
      const paired = pairedCodes.find((one) => one === code);
      if (!second || !paired) return { text: warningText(t, first), serious: first.serious };
      const others = Object.entries(second).map(([name, value]) => [`${name}2`, value]);
      return {
        text: t(
          `engine.pairedWarnings.${paired}`,
          values({ ...first, ...Object.fromEntries(others) }),
        ),
        serious: first.serious || second.serious,
      };
    })
    .toSorted((a, b) => Number(b.serious) - Number(a.serious));
}

/** True for a drive that carries its load but has a serious warning, which is never a plain "ok". */
export function hasReservations({ verdict, drive }: CheckResult): boolean {
  return verdict === "ok" && drive!.warnings.some(({ serious }) => serious);
}

export function verdictText(t: Translate, result: CheckResult): string {
  return t(hasReservations(result) ? "engine.reservations" : `engine.verdicts.${result.verdict}`);
}

/** Why this drive is recommended, and which rules no drive could meet. */
export function whyText(t: Translate, { code, skipped, figures }: Why): string {
  const caveats = skipped.map((rule) => t(`engine.why.skipped.${rule}`, values(figures)));
  return [t(`engine.why.${code}`, values(figures)), ...caveats].join(" ");
}

/** The rules that the recommended drive, and those that it was chosen from, all meet. */
export function whyRules(t: Translate, { met, figures }: Why): string[] {
  return met.map((rule) => t(`engine.why.met.${rule}`, values(figures)));
}

export function reasonText(t: Translate, reason: Reason): string {
  const family = reason.family ? t(`engine.families.${reason.family as FamilyId}`) : "";
  return t(`engine.reasons.${reason.code}`, { ...values(reason), family });
}

export function relaxationText(t: Translate, { code, figures }: Relaxation): string {
  return t(`engine.relaxations.${code}`, values(figures));
}

export function cureText(t: Translate, { code, figures }: Cure): string {
  return t(`engine.cures.${code}`, values(figures));
}

/** Whose ratings a drive rests on, the brand that was rated, and that its bores are to be confirmed. */
export function basisText(
  t: Translate,
  { basis, brand, deratingPct }: Pick<Drive, "basis" | "brand" | "deratingPct">,
): string {
  if (basis === "no-rating") return t("engine.basis.none");
  if (basis === "maker-rating") return t("engine.basis.entered");
  const source = t(`engine.sources.${basis}`);
  const kind = brand ? "branded" : basis === "veco-10002" ? "veco-wedge" : "rated";
  return [
    t(`engine.basis.${kind}`, { source, brand: brand ?? "" }),
    deratingPct && t("engine.basis.derated", { deratingPct }),
    t("engine.basis.bores"),
  ]
    .filter(Boolean)
    .join(" ");
}

function withDecimalMark(locale: Locale, text: string): string {
  return locale === "fr" ? text.replace(/(?<=\d)\.(?=\d)/g, ",") : text;
}

function correctionText(t: Translate, locale: Locale, correction: Correction): string {
  return t("engine.correction", { ...correction, cell: withDecimalMark(locale, correction.cell) });
}

export interface StepText {
  title: string;
  formula: string;
  working: string;
  /** With its unit. */
  result: string;
  source: string;
  corrections: string[];
}

export function stepText(t: Translate, locale: Locale, step: Step): StepText {
  const number = withDecimalMark(locale, String(step.result)).replace("-", "−");
  const unit = step.unit === "rpm" ? t("engine.rpm") : step.unit;
  return {
    title: t(`engine.steps.${step.code}`),
    formula: withDecimalMark(locale, step.formula),
    working: withDecimalMark(locale, step.working),
    result: unit === "" || unit === "°" ? number + unit : `${number}\u00a0${unit}`,
    source: t(`engine.sources.${step.source}`),
    corrections: step.corrections.map((correction) => correctionText(t, locale, correction)),
  };
}

function beltPhrases(t: Translate, belt: PartInfo): (string | undefined)[] {
  const { family, profile = "", lengthMm = 0, teeth, grooves, widthMm = 0 } = belt;
  return [
    hasSpeedRange(family)
      ? t("engine.parts.wide-belt", { profile })
      : `${t(`engine.families.${family!}`)} ${profile.replace(/^HTD/, "")}`,
    t(belt.effective ? "engine.parts.effective-length" : "engine.parts.length", {
      mm: Math.round(lengthMm * 10) / 10,
    }),
    grooves ? t("engine.parts.ribs", { ribs: grooves }) : undefined,
    teeth ? t("engine.parts.teeth", { teeth }) : undefined,
    teeth ? t("engine.parts.width", { mm: widthMm }) : undefined,
  ];
}

function pulleyPhrases(t: Translate, pulley: PartInfo): (string | undefined)[] {
  const { profile = "", teeth, grooves, bush, weightKg, widthMm = 0 } = pulley;
  const grooved = pulley.ribbed ? "ribbed-pulley" : "v-pulley";
  const kind = teeth ? "toothed-pulley" : grooves ? grooved : "variable-pulley";
  return [
    t(`engine.parts.${kind}`, { profile }),
    teeth
      ? t("engine.parts.teeth", { teeth })
      : t("engine.parts.diameter", { mm: pulley.pitchDiameterMm ?? pulley.outsideDiameterMm! }),
    teeth ? t("engine.parts.width", { mm: widthMm }) : undefined,
    grooves ? t("engine.parts.grooves", { grooves }) : undefined,
    pulley.flanged ? t("engine.parts.flanged") : undefined,
    bush && t("engine.parts.for-bush", { bush }),
    weightKg ? t("engine.parts.weight", { kg: weightKg }) : undefined,
  ];
}

/** "Toothed pulley H, 21 teeth, 50.8 mm wide, flanged, bore 32 mm". Empty for an unknown code of no stated kind. */
export function partDescription(
  t: Translate,
  part: Pick<Part, "code"> & Partial<Pick<Part, "kind" | "boreMm" | "bush">>,
): string {
  const info = readCode(part.code, part.kind);
  if (!info) return part.kind ? t(`engine.partKinds.${part.kind}`) : "";
  const boreMm = part.boreMm ?? info.boreMm;
  const bore = boreMm ? t("engine.parts.bore", { mm: boreMm }) : undefined;
  const phrases =
    info.kind === "bush"
      ? [t("engine.parts.bush", { bush: info.bush! }), bore ?? t("engine.parts.bore-to-state")]
      : info.kind === "belt"
        ? beltPhrases(t, info)
        : [...pulleyPhrases(t, { ...info, bush: part.bush ?? info.bush }), bore];
  return phrases.filter(Boolean).join(", ");
}
