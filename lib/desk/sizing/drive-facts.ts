import { measure } from "@/lib/formats/paper/drive-text";
import { drivenSpeed } from "@/lib/formats/drawing/drive-figure";
import type { Drive } from "@/lib/engine";
import type { Words } from "@/lib/formats/i18n/words";

/** "+1.0%": how far the driven speed is from the one asked for. */
export function speedError({ f }: Words, { speedErrorPct }: Drive): string {
  if (speedErrorPct === undefined) return "";
  const size = Math.abs(speedErrorPct);
  return (size < 0.05 ? "" : speedErrorPct > 0 ? "+" : "−") + f.percent(size, 1);
}

export function envelopeText({ f }: Words, { envelope }: Drive): string {
  const sides = [envelope.lengthMm, envelope.heightMm, envelope.widthMm];
  return sides.map((side) => f.number(side, 0)).join(" × ");
}

export function driveTitle({ t }: Words, { family, profile }: Drive): string {
  return `${t(`engine.families.${family}`)} · ${profile}`;
}

/** The figures by which a drive is judged, in a fixed order; one that it lacks is empty. */
export function driveFacts(
  words: Words,
  drive: Drive,
  wantedCentreMm?: number,
): [label: string, value: string][] {
  const { t, f } = words;
  const error = speedError(words, drive);
  const offMm = wantedCentreMm === undefined ? 0 : Math.round(drive.centreMm - wantedCentreMm);
  const off =
    offMm === 0 ? "" : ` (${offMm > 0 ? "+" : "−"}${measure(words, Math.abs(offMm), "mm")})`;
  return [
    [t("sizing.facts.centres"), measure(words, drive.centreMm, "mm") + off],
    [t("sizing.facts.drivenSpeed"), drivenSpeed(drive, words) + (error && ` (${error})`)],
    [t("sizing.facts.beltSpeed"), measure(words, (drive.ends?.fast ?? drive).beltSpeedMs, "m/s")],
    [t("sizing.facts.wrap"), `${f.number(drive.wrapDeg, 0)}°`],
    [t("sizing.facts.teethInMesh"), drive.teethInMesh ? f.number(drive.teethInMesh) : ""],
    [t("sizing.fields.serviceFactor"), drive.serviceFactor ? f.number(drive.serviceFactor) : ""],
    [t("sizing.facts.shaftLoad"), measure(words, drive.installation?.shaftLoadN, "N", 0)],
    [t("sizing.facts.envelope"), `${envelopeText(words, drive)}\u00a0mm`],
  ];
}
