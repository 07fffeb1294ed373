import { drivenSpeed } from "@/lib/formats/drawing/drive-figure";
import type { Drive, Installation, Tension, Warning } from "@/lib/engine";
import { warningTexts } from "@/lib/formats/i18n/engine-text";
import type { Words } from "@/lib/formats/i18n/words";
import { given, known, type Alert, type Fact } from "./paper";

export function driveSummary(drive: Drive, words: Words): string {
  const { t, f } = words;
  const power = drive.designKw && t("documents.kw", { value: f.number(drive.designKw) });
  return given([
    t("documents.driveSummary", {
      from: t("documents.rpm", { value: f.number(drive.driver.rpm, 0) }),
      to: drivenSpeed(drive, words),
      centres: t("documents.mm", { value: f.number(drive.centreMm, 1) }),
    }),
    power && t("documents.designPower", { power }),
  ]).join(" · ");
}

/** Rounded up past 100, so that an overloaded drive never reads as exactly full. */
export function shownLoadPct(loadPct: number): number {
  return loadPct > 100 ? Math.ceil(loadPct) : Math.round(loadPct);
}

export function driveAlerts(warnings: Warning[], { t }: Words): Alert[] {
  return warningTexts(t, warnings);
}

/** A figure with its SI symbol, which is the same in every language. */
export function measure(
  { f }: Words,
  value: number | undefined,
  unit: string,
  decimals = 1,
): string {
  return value === undefined ? "" : `${f.number(value, decimals)}\u00a0${unit}`;
}

export function installationFacts(data: Installation, words: Words): Fact[] {
  const { t } = words;
  const force = (value?: number): string => measure(words, value, "N", (value ?? 0) < 100 ? 1 : 0);
  function staged(stage: "new" | "runIn", tension: Tension): Fact[] {
    return [
      [t(`engine.fitting.${stage}.tension`), force(tension.strandTensionN)],
      [t(`engine.fitting.${stage}.frequency`), measure(words, tension.spanFrequencyHz, "Hz")],
      [t(`engine.fitting.${stage}.deflection`), measure(words, tension.deflectionMm, "mm")],
    ];
  }
  const span: Fact = [t("documents.installation.span"), measure(words, data.spanMm, "mm", 0)];
  const test: Fact = [t("documents.installation.testForce"), force(data.testForceN)];
  // Four to a row, so that each figure for run-in belts stands under that for new ones.
  const tensions: Fact[] =
    data.newBelts && data.runIn
      ? [...staged("new", data.newBelts), span, ...staged("runIn", data.runIn), test]
      : [
          [t("documents.installation.tension"), force(data.strandTensionN)],
          [t("documents.installation.frequency"), measure(words, data.spanFrequencyHz, "Hz")],
          span,
          test,
          [t("documents.installation.deflection"), measure(words, data.deflectionMm, "mm")],
        ];
  return known([
    ...tensions,
    [t("documents.installation.shaftLoad"), force(data.shaftLoadN)],
    [t("documents.installation.fitting"), measure(words, data.fittingTravelMm, "mm")],
    [t("documents.installation.takeUp"), measure(words, data.takeUpTravelMm, "mm")],
  ]);
}

export function installationAdvice({ newBelts }: Installation, { t }: Words): string {
  return t(newBelts ? "engine.fitting.advice" : "documents.installation.advice");
}
