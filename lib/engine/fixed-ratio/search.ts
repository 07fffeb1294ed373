import type { Obstacle } from "../base/codes";
import type { BeltGrade, StockBelt } from "../base/types";
import { leavesReserve, type Findings, type Search } from "../mechanics/candidate";
import { lengthsToTry } from "../mechanics/centres";
import type { Load } from "../mechanics/load";
import { FixedCandidate } from "./candidate";
import { ratingOf } from "./design";
import { pulleyPairs } from "./pairs";
import { loadOf, overallMm, runOf, sizeOf, type FixedProfile, type Pair } from "./profile";
import { pulleySet, type PulleySet, type Scope } from "./pulley-set";
import { carries, cordsKw, deratingFactor, idlerFactor } from "./rate";
import { heldGrade, stockOf } from "./stock";

/** Every stock pair of pulleys and every stock belt, each at the least width that will do. */
export function searchProfiles(profiles: FixedProfile[], search: Search): Findings {
  const findings: Findings = { candidates: [], obstacles: new Set() };
  const { duty, only, options } = search;
  for (const profile of profiles) {
    if (duty.profile !== undefined && duty.profile !== profile.name) continue;
    if (only && only.profile !== profile.name) continue;
    if (duty.noSlip && profile.unit !== "teeth") continue;
    const stock = stockOf(profile, options.shelf);
    const pinned = sizeOf(profile, duty);
    const sizes =
      pinned === undefined ? stock.sizes : stock.sizes.filter((size) => size === pinned);
    if (sizes.length === 0) {
      findings.obstacles.add("pulley-not-stock");
      continue;
    }
    const sizeFactors = sizes.map((size) => profile.sizeFactor(size)!);
    const scope: Scope = { profile, stock, sizes, sizeFactors, search, findings, beltPrices: [] };
    for (const pair of pulleyPairs(profile, stock.pulleys, search, findings)) {
      const obstacle = tryPair(scope, pair);
      if (obstacle) findings.obstacles.add(obstacle);
    }
  }
  return findings;
}

/** What the belts round one pair of pulleys share. */
interface Trial {
  pair: Pair;
  load: Load;
  /** On each of the profile's ratings. */
  baseKws: (number | undefined)[];
  /** By size, and by whether the large pulley is flanged. */
  sets: (PulleySet | Obstacle)[];
}

function tryPair(scope: Scope, pair: Pair): Obstacle | undefined {
  const { profile, stock, search, findings } = scope;
  const { duty, options } = search;
  if (!profile.largeEnough(pair, duty)) return "too-few-teeth";
  const sole = options.shelf && !duty.basis ? undefined : ratingOf(profile, duty.basis, undefined);
  const baseKws = profile.ratings.map((rating) =>
    (sole ?? rating) === rating ? rating.baseKw(pair, duty) : undefined,
  );
  if (baseKws.every((kw) => kw === undefined)) return "outside-ratings";
  if (profile.outsideDiameterMm(pair.large) > (duty.maxPulleyMm ?? Infinity))
    return "pulley-too-large";
  const lengths = lengthsToTry(search, stock.lengthsMm, pair.smallMm, pair.largeMm);
  if (lengths.length === 0) return "no-belt-length";

  const load = loadOf(profile, pair, duty);
  const trial: Trial = { pair, load, baseKws, sets: [] };
  let last: Obstacle | undefined;
  for (const index of lengths) {
    const obstacle = tryBelt(scope, trial, stock.belts[index]!);
    if (obstacle && obstacle !== last) findings.obstacles.add((last = obstacle));
  }
  return undefined;
}

const UNKNOWN_BRAND: BeltGrade = {};

function tryBelt(
  scope: Scope,
  { pair, load, baseKws, sets }: Trial,
  belt: StockBelt,
): Obstacle | undefined {
  const { profile, sizes, sizeFactors, search, findings } = scope;
  const { duty, accept } = search;
  const run = runOf(pair, belt.lengthMm);
  if (!run) return "pulleys-overlap";
  const smallMm = overallMm(profile, true, run, duty);
  const largeMm = overallMm(profile, false, run, duty);
  if (run.centreMm <= (smallMm + largeMm) / 2) return "pulleys-overlap";
  if (Math.max(smallMm, largeMm) > (duty.maxPulleyMm ?? Infinity)) return "pulley-too-large";

  // Only V-belts have a choice of ratings, and theirs does not depend on the size.
  const unknown = search.options.shelf && UNKNOWN_BRAND;
  const rating = ratingOf(profile, duty.basis, heldGrade(profile, belt, 1) ?? unknown);
  const which = profile.ratings.indexOf(rating);
  const unitKw =
    baseKws[which]! *
    belt.lengthFactors[which]! *
    rating.wrapFactor(run)! *
    idlerFactor(profile, duty);
  if (Number.isNaN(unitKw)) return "outside-ratings";

  const flanged = Number(profile.flanged(false, run, duty));
  let obstacle: Obstacle | undefined;
  let capacityKw = 0;
  let offered = -1;
  for (let i = 0; i < sizes.length; i++) {
    const grade = heldGrade(profile, belt, sizes[i]!);
    if (!grade && !belt.listed) continue;
    capacityKw =
      deratingFactor(grade) * Math.min(unitKw * sizeFactors[i]!, cordsKw(profile, sizes[i]!, load));
    if (!carries(capacityKw, load.designKw)) continue;
    const set = (sets[2 * i + flanged] ??= pulleySet(scope, run, i, load));
    if (typeof set === "string") {
      obstacle ??= set;
      // A wider toothed pulley may take a larger bush; V-belts are never added for a bush's sake.
      if (set === "pulley-not-stock") continue;
      if (set === "shaft-does-not-fit" && profile.unit === "teeth") continue;
      break;
    }
    // Past the least size, one is offered too if the shelf holds it whole, or if it leaves the reserve.
    const loadPct = (100 * load.designKw) / capacityKw;
    const merit = (set.held && grade ? 2 : 0) + (leavesReserve(loadPct, search.options) ? 1 : 0);
    if (merit <= offered) continue;
    const candidate = new FixedCandidate(set, run, rating, grade ?? unknown, loadPct);
    if (accept && !accept(candidate)) {
      obstacle = "not-priced";
      continue;
    }
    findings.candidates.push(candidate);
    if (merit === (belt.held ? 3 : 1)) return undefined;
    offered = merit;
  }
  if (offered >= 0) return undefined;
  if (obstacle) return obstacle;
  noteShortfall(findings, load.designKw, capacityKw);
  return "not-enough-capacity";
}

function noteShortfall(findings: Findings, designKw: number, capacityKw: number): void {
  const best = findings.strongest;
  if (!best || capacityKw * best.designKw > best.capacityKw * designKw) {
    findings.strongest = { designKw, capacityKw };
  }
}
