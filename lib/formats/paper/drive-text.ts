import { drivenSpeed } from "@/lib/formats/drawing/drive-figure";
import type { Drive, Installation, Warning } from "@/lib/engine";
import { warningText } from "@/lib/formats/i18n/engine-text";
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

/** The serious ones first. */
export function driveAlerts(warnings: Warning[], { t }: Words): Alert[] {
  return warnings
    .map((warning) => ({ text: warningText(t, warning), serious: warning.serious }))
    .toSorted((a, b) => Number(b.serious) - Number(a.serious));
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
  return known([
    [t("documents.installation.tension"), force(data.strandTensionN)],
    [t("documents.installation.frequency"), measure(words, data.spanFrequencyHz, "Hz")],
    [t("documents.installation.span"), measure(words, data.spanMm, "mm", 0)],
    [t("documents.installation.shaftLoad"), force(data.shaftLoadN)],
    [t("documents.installation.fitting"), measure(words, data.fittingTravelMm, "mm")],
    [t("documents.installation.takeUp"), measure(words, data.takeUpTravelMm, "mm")],
    [t("documents.installation.testForce"), force(data.testForceN)],
    [t("documents.installation.deflection"), measure(words, data.deflectionMm, "mm")],
  ]);
}
