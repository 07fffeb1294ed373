import type { Findings, Search } from "../mechanics/candidate";
import { EPSILON, firstAtLeast } from "../mechanics/tables";
import { pairOf, type FixedProfile, type Pair } from "./profile";

/** The pulleys that give the speed: the smallest first, and for each the nearest ratio first. */
export function pulleyPairs(
  profile: FixedProfile,
  pulleys: number[],
  { duty, only }: Search,
  findings: Findings,
): Pair[] {
  const { driverRpm, driverPulley, drivenPulley, smallPulley } = duty;
  const wantedRpm = duty.drivenRpm!;
  const slackRpm = (wantedRpm * duty.speedTolerancePct) / 100;
  const minRpm = Math.max(wantedRpm - slackRpm, duty.minDrivenRpm ?? 0);
  const maxRpm = Math.min(wantedRpm + slackRpm, duty.maxDrivenRpm ?? Infinity);
  const drivers = driverPulley === undefined ? pulleys : [driverPulley];
  const drivens = drivenPulley === undefined ? pulleys : [drivenPulley];
  if (
    smallPulley !== undefined &&
    !drivers.includes(smallPulley) &&
    !drivens.includes(smallPulley)
  ) {
    findings.obstacles.add("pulley-not-stock");
    return [];
  }

  const offset = profile.cordOffsetMm ?? 0;
  const pairs: Pair[] = [];
  for (const driver of drivers) {
    if (only && String(driver) !== only.driver) continue;
    const product = (driver + offset) * driverRpm;
    for (let i = firstAtLeast(drivens, product / maxRpm - offset); i < drivens.length; i++) {
      const driven = drivens[i]!;
      if (driven + offset > product / minRpm + 2 * EPSILON) break;
      if (only && String(driven) !== only.driven) continue;
      if (smallPulley !== undefined && Math.min(driver, driven) !== smallPulley) continue;
      pairs.push(pairOf(profile, driver, driven, driverRpm));
    }
  }
  if (pairs.length === 0) findings.obstacles.add("no-ratio");
  return pairs.sort(
    (a, b) =>
      a.small - b.small || Math.abs(a.drivenRpm - wantedRpm) - Math.abs(b.drivenRpm - wantedRpm),
  );
}
