import type { ExistingDrive } from "../base/duty";
import type { CheckResult, SizeOptions } from "../base/results";
import type { Reason } from "../base/types";
import { fixedProfile } from "../catalogue";
import { buildDrive } from "../fixed-ratio/build";
import { designOf } from "../fixed-ratio/design";
import { bothFlanged, runOf, touchingMm } from "../fixed-ratio/layout";
import { loadOf, pairOf, sizeOf } from "../fixed-ratio/profile";
import { capacityKw, carries } from "../fixed-ratio/rate";
import { beltLengthMm } from "../mechanics/geometry";
import { round } from "../mechanics/tables";
import { cureOf } from "./cure";

/** Rates a drive that is already there, by the same path as a sized one. */
export function checkDrive(
  existing: ExistingDrive,
  { shelf }: Pick<SizeOptions, "shelf"> = {},
): CheckResult {
  const profile = fixedProfile(existing.profile, existing)!;
  const pair = pairOf(profile, existing.driverPulley, existing.drivenPulley, existing.driverRpm);
  const run = runOf(pair, existing.beltLengthMm);
  const both = bothFlanged(pair, run?.centreMm ?? 0, existing);
  const minCentreMm = touchingMm(pair, both);
  if (!run || run.centreMm <= minCentreMm) {
    const minLengthMm = Math.ceil(beltLengthMm(pair.smallMm, pair.largeMm, minCentreMm));
    const reason: Reason = run
      ? {
          code: "pulleys-overlap",
          centreMm: round(run.centreMm, 1),
          minCentreMm: round(minCentreMm, 1),
          minLengthMm,
        }
      : { code: "belt-too-short", minLengthMm };
    return { verdict: "impossible", reasons: [reason] };
  }

  const design = designOf(profile, run, sizeOf(profile, existing)!, existing, shelf);
  const drive = buildDrive(design);
  const load = loadOf(profile, pair, existing);
  const capacity = capacityKw(design, load);
  if (capacity === undefined) {
    const needsRating = drive.basis === "maker-rating" && existing.baseRatingKw === undefined;
    const outside = needsRating ? "base-rating-needed" : "outside-ratings";
    return {
      verdict: "unrated",
      drive,
      reasons: [{ code: drive.basis === "no-rating" ? "no-rating" : outside }],
    };
  }
  if (carries(capacity, load.designKw)) return { verdict: "ok", drive, reasons: [] };

  const reasons: Reason[] = [
    { code: "overloaded", designKw: drive.designKw!, capacityKw: drive.capacityKw! },
  ];
  const cure = cureOf(existing, design, load, shelf);
  return { verdict: "overloaded", drive, reasons, ...(cure && { cure }) };
}
