import type { Service } from "../base/duty";
import type { BeltGrade } from "../base/stock";
import type { Step } from "../base/types";
import type { Load } from "../mechanics/load";
import { put, step } from "../mechanics/steps";
import { EPSILON } from "../mechanics/tables";
import type { Design } from "./design";
import type { FixedProfile } from "./profile";

export function deratingFactor(grade: BeltGrade | undefined, steps?: Step[]): number {
  if (!grade?.deratingPct) return 1;
  const factor = 1 - grade.deratingPct / 100;
  steps?.push(
    step(
      "derating-factor",
      "Cb = 1 − r / 100",
      put`1 − ${grade.deratingPct} / 100`,
      factor,
      "",
      "given",
    ),
  );
  return factor;
}

export function idlerFactor(profile: FixedProfile, { idler }: Service, steps?: Step[]): number {
  if (!idler || !profile.idlerFactor) return 1;
  steps?.push(
    step("idler-factor", "Ci", put`${profile.idlerFactor}`, profile.idlerFactor, "", "optibelt-v"),
  );
  return profile.idlerFactor;
}

/** The capacity of one belt, rib or unit of width. The search multiplies the same factors, each in its own loop. */
export function unitKw(
  { profile, run, service, rating, grade }: Design,
  steps?: Step[],
): number | undefined {
  const baseKw = rating.baseKw(run.pair, service, steps);
  const length = rating.lengthFactor(run.lengthMm, steps);
  const wrap = rating.wrapFactor(run, steps);
  if (baseKw === undefined || length === undefined || wrap === undefined) return undefined;
  return (
    baseKw * length * wrap * idlerFactor(profile, service, steps) * deratingFactor(grade, steps)
  );
}

/** The design power at which the cords would reach their limit. */
export function cordsKw(profile: FixedProfile, size: number, { designKw, pullN }: Load): number {
  return pullN ? (designKw * profile.cordLimitN!(size)!) / pullN : Infinity;
}

export function capacityKw(design: Design, load: Load): number | undefined {
  const kw = unitKw(design);
  const sizeFactor = design.profile.sizeFactor(design.size);
  if (kw === undefined || sizeFactor === undefined) return undefined;
  return Math.min(
    kw * sizeFactor,
    cordsKw(design.profile, design.size, load) * deratingFactor(design.grade),
  );
}

export function carries(capacityKw: number, designKw: number): boolean {
  return capacityKw >= designKw - EPSILON;
}

export function shaftLoadN(strandTensionN: number, belts: number, wrapDeg: number): number {
  return 2 * strandTensionN * belts * Math.sin((wrapDeg * Math.PI) / 360);
}
