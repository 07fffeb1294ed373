import type { Duty } from "../base/duty";
import { shared } from "../mechanics/candidate";
import { centreRange, type CentreRange } from "../mechanics/centres";
import { EPSILON } from "../mechanics/tables";
import { Pair } from "./layout";
import type { PairedPulleys } from "./pulley-set";
import type { Reach } from "./reach";
import type { Scope } from "./scope";

/** Two pulleys that give the speed, and the centres allowed for them. */
export class Pairing implements PairedPulleys {
  /** These two are worked out by the first profile that needs them. */
  reach: Reach | undefined = undefined;
  sets: PairedPulleys["sets"] = undefined;

  constructor(
    readonly pair: Pair,
    readonly centres: CentreRange,
    /** Unsigned. */
    readonly speedErrorPct: number,
  ) {}
}

export function speedErrorPct(pair: Pair, duty: Duty): number {
  return 100 * (pair.drivenRpm / duty.drivenRpm! - 1);
}

/** The smallest pulleys first, and for each the nearest ratio first. */
export function pairingsOf(scope: Scope): Pairing[] {
  const { search, profile, thorough } = scope;
  // Up to six profiles run in the same pulleys, but in a thorough search each meets its own obstacles.
  return thorough
    ? pairPulleys(scope)
    : shared(search, profile.pulleyProfile, () => pairPulleys(scope));
}

function pairPulleys({ profile, stock, search, duty, findings, thorough }: Scope): Pairing[] {
  const { driverRpm, driverPulley, drivenPulley, smallPulley, driverShaftMm = 0 } = duty;
  const { only } = search;
  const wantedRpm = duty.drivenRpm!;
  const slackRpm = (wantedRpm * duty.speedTolerancePct) / 100;
  const minRpm = Math.max(wantedRpm - slackRpm, duty.minDrivenRpm ?? 0);
  const maxRpm = Math.min(wantedRpm + slackRpm, duty.maxDrivenRpm ?? Infinity);
  const drivers = driverPulley === undefined ? stock.rims : [profile.rim(driverPulley)];
  const drivens = drivenPulley === undefined ? stock.rims : [profile.rim(drivenPulley)];
  if (
    smallPulley !== undefined &&
    ![...drivers, ...drivens].some(({ size }) => size === smallPulley)
  ) {
    findings.obstacles.add("pulley-not-stock");
    return [];
  }

  const offset = profile.cordOffsetMm ?? 0;
  const asked = duty.centreMm === undefined ? undefined : centreRange(duty, 0, 0);
  // Only a thorough search goes on with pulleys that are too small for the shaft or too large for the room.
  const leastMm = thorough || driverPulley !== undefined ? 0 : driverShaftMm;
  const mostMm = thorough ? Infinity : (duty.maxPulleyMm ?? Infinity);
  const roomMm = asked && !thorough && !only ? 2 * asked.maxMm : Infinity;
  const pairings: Pairing[] = [];
  let first = 0;
  for (const driver of drivers) {
    if (driver.outsideMm > mostMm) break;
    if (driver.outsideMm <= leastMm || (only && String(driver.size) !== only.driver)) continue;
    const product = (driver.size + offset) * driverRpm;
    const lowest = product / maxRpm - offset - EPSILON;
    const highest = product / minRpm - offset + 2 * EPSILON;
    while (first < drivens.length && drivens[first]!.size < lowest) first++;
    if (first === drivens.length) break;
    for (let i = first; i < drivens.length; i++) {
      const driven = drivens[i]!;
      if (
        driven.size > highest ||
        driven.outsideMm > mostMm ||
        driver.outsideMm + driven.outsideMm >= roomMm
      )
        break;
      if (only && String(driven.size) !== only.driven) continue;
      if (smallPulley !== undefined && Math.min(driver.size, driven.size) !== smallPulley) continue;
      const pair = new Pair(driver, driven, driverRpm, offset);
      const centres = asked ?? centreRange(duty, pair.smallMm, pair.largeMm);
      insert(pairings, new Pairing(pair, centres, Math.abs(speedErrorPct(pair, duty))));
    }
  }
  if (pairings.length === 0) findings.obstacles.add("no-ratio");
  return pairings;
}

/** Pairs come nearly in order, so each needs a step or two at most. */
function insert(pairings: Pairing[], pairing: Pairing): void {
  let place = pairings.push(pairing) - 1;
  for (; place > 0; place--) {
    const before = pairings[place - 1]!;
    const order =
      before.pair.small - pairing.pair.small || before.speedErrorPct - pairing.speedErrorPct;
    if (order <= 0) break;
    pairings[place] = before;
  }
  pairings[place] = pairing;
}
