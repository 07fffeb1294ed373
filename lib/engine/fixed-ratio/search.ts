import type { Obstacle } from "../base/codes";
import { leavesReserve, type Findings, type Search } from "../mechanics/candidate";
import { FixedCandidate } from "./candidate";
import { flexHz } from "./checks";
import { ratingOf } from "./design";
import { bothFlanged, overallMm, runOf } from "./layout";
import { pairingsOf, type Pairing } from "./pairs";
import type { FixedProfile } from "./profile";
import { pulleySet } from "./pulley-set";
import { carries, cordsKw, deratingFactor } from "./rate";
import { scopeOf, type Scope } from "./scope";
import { trialOf, type Trial } from "./trial";

/**
 * Every stock pair of pulleys and every stock belt, each at the least width that will do.
 * What it makes by the hundred are classes: once V8 has seen a literal's objects outlive a
 * collection, it puts all later ones in the old heap, which is much slower.
 */
export function searchProfiles(profiles: FixedProfile[], search: Search): Findings {
  const findings: Findings = { candidates: [], obstacles: new Set(), strongest: undefined };
  const { duty, only } = search;
  for (const profile of profiles) {
    if (duty.profile !== undefined && duty.profile !== profile.name) continue;
    if (only && only.profile !== profile.name) continue;
    if (duty.noSlip && profile.unit !== "teeth") continue;
    const scope = scopeOf(profile, search, findings);
    if (!scope) findings.obstacles.add("pulley-not-stock");
    else for (const pairing of pairingsOf(scope)) tryPair(scope, pairing);
  }
  return findings;
}

function tryPair(scope: Scope, pairing: Pairing): void {
  const { findings, thorough } = scope;
  const trial = trialOf(scope, pairing);
  if (typeof trial === "string") {
    if (thorough) findings.obstacles.add(trial);
  } else if (thorough || anySizeFits(scope, trial)) {
    for (const index of trial.belts) {
      const obstacle = tryBelt(scope, trial, index);
      if (thorough && obstacle) findings.obstacles.add(obstacle);
    }
  }
}

/** False when the shafts or the room rule out every size that could carry the load. */
function anySizeFits(scope: Scope, trial: Trial): boolean {
  const { pair, centres } = trial.pairing;
  const { driverShaftMm, drivenShaftMm, maxWidthMm } = scope.duty;
  if (!driverShaftMm && !drivenShaftMm && !maxWidthMm) return true;
  const both = bothFlanged(pair, centres.minMm, scope.duty);
  // A pulley flanged to order has no known bore, and may take a shaft that the plain one does not.
  if (
    pair.largeRim.flangedMm &&
    (centres.open || scope.search.only || both !== bothFlanged(pair, centres.maxMm, scope.duty))
  )
    return true;
  for (let i = trial.firstSize; i <= scope.lastSize; i++) {
    const set = pulleySet(scope, trial.pairing, i, both);
    if (typeof set !== "string") return true;
    if (set === "too-wide" || set === "belt-wider-than-pulley") break;
  }
  return false;
}

function tryBelt(scope: Scope, trial: Trial, index: number): Obstacle | undefined {
  const { profile, stock, search, duty, findings, unknownGrade } = scope;
  const belt = stock.belts[index]!;
  const { load } = trial;
  const { pair } = trial.pairing;
  // Only V-belts have a choice of ratings, and their grade does not depend on the size.
  const sole = scope.oneGrade ? belt.held?.get(1) : undefined;
  const which = sole?.basis
    ? scope.ratings.indexOf(ratingOf(profile, duty.basis, sole))
    : scope.usualRating;
  const rating = scope.ratings[which]!;
  const lengthKw = scope.baseKws[which]! * stock.lengthFactors[which]![index]!;
  const bestKw = lengthKw * scope.bestFactor * stock.sizeFactors[scope.lastSize]!;
  if (!scope.thorough && !carries(bestKw, load.designKw)) return "not-enough-capacity";

  const run = runOf(pair, belt.lengthMm);
  if (!run) return "pulleys-overlap";
  const both = bothFlanged(pair, run.centreMm, duty);
  const smallMm = overallMm(pair, true, both);
  const largeMm = overallMm(pair, false, both);
  if (run.centreMm <= (smallMm + largeMm) / 2) return "pulleys-overlap";
  if (Math.max(smallMm, largeMm) > (duty.maxPulleyMm ?? Infinity)) return "pulley-too-large";

  const unitKw = lengthKw * (rating.wrapFactor(run) ?? NaN) * scope.idlerFactor;
  if (Number.isNaN(unitKw)) return "outside-ratings";

  let obstacle: Obstacle | undefined;
  let capacityKw = 0;
  let offered = -1;
  for (let i = trial.firstSize; i <= scope.lastSize; i++) {
    const size = stock.sizes[i]!;
    const grade = sole ?? belt.held?.get(size);
    if (!grade && !belt.listed) continue;
    capacityKw =
      deratingFactor(grade) *
      Math.min(unitKw * stock.sizeFactors[i]!, cordsKw(profile, size, load));
    if (!carries(capacityKw, load.designKw)) continue;
    const set = pulleySet(scope, trial.pairing, i, both);
    if (typeof set === "string") {
      obstacle ??= set;
      // A wider toothed pulley may take a larger bush; V-belts are never added for a bush's sake.
      if (set === "pulley-not-stock") continue;
      if (set === "shaft-does-not-fit" && profile.unit === "teeth") continue;
      break;
    }
    // Past the least size, one is offered too if the shelf holds it whole, or if it leaves the reserve.
    const reserved = leavesReserve((100 * load.designKw) / capacityKw, search.options);
    const merit = (set.held && grade ? 2 : 0) + (reserved ? 1 : 0);
    if (merit <= offered) continue;
    const faults = scope.faults + set.faults + Number(flexHz(run, duty) > scope.maxFlexHz);
    const candidate = new FixedCandidate(
      trial,
      set,
      run,
      rating,
      grade ?? unknownGrade,
      reserved,
      faults,
    );
    if (search.accept && !search.accept(candidate)) {
      obstacle = "not-priced";
      continue;
    }
    findings.candidates.push(candidate);
    if (merit === (belt.held ? 3 : 1)) return undefined;
    offered = merit;
  }
  if (offered >= 0) return undefined;
  if (obstacle) return obstacle;
  if (scope.thorough) noteShortfall(findings, load.designKw, capacityKw);
  return "not-enough-capacity";
}

function noteShortfall(findings: Findings, designKw: number, capacityKw: number): void {
  const best = findings.strongest;
  if (!best || capacityKw * best.designKw > best.capacityKw * designKw) {
    findings.strongest = { designKw, capacityKw };
  }
}
