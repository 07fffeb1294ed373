import type { Obstacle } from "../base/codes";
import type { Findings } from "../mechanics/candidate";
import { FixedCandidate } from "./candidate";
import { flexHz } from "./checks";
import { ratingOf } from "./design";
import { bothFlanged, runOf, type Run } from "./layout";
import { pulleySet } from "./pulley-set";
import { carries, cordsKw, deratingFactor } from "./rate";
import { clashAt } from "./reach";
import type { Scope } from "./scope";
import type { Trial } from "./trial";

/**
 * Adds one stock belt to the findings, in each size that is worth offering; or says what stops it.
 * Its wrap lies between the trial's least and the best, and is worked out only where the two disagree.
 */
export function tryBelt(scope: Scope, trial: Trial, index: number): Obstacle | undefined {
  const { profile, stock, search, duty, findings } = scope;
  const lengthMm = stock.lengthsMm[index]!;
  const belt = stock.heldBelts.length > 0 ? stock.heldBelts[index] : undefined;
  const { load, pairing } = trial;
  const { pair } = pairing;
  const { designKw } = load;
  // Only V-belts have a choice of ratings, and their grade does not depend on the size.
  const sole = scope.oneGrade ? belt?.grades.get(1) : undefined;
  const which = sole?.basis
    ? scope.ratings.indexOf(ratingOf(profile, duty.basis, sole))
    : scope.usualRating;
  const rating = scope.ratings[which]!;
  const lengthKw = scope.baseKws[which]! * stock.lengthFactors[which]![index]!;
  let mostKw = lengthKw * scope.bestWrap;
  if (!scope.thorough && !carries(mostKw * stock.sizeFactors[scope.lastSize]!, designKw))
    return "not-enough-capacity";

  let leastKw = lengthKw * scope.leastWraps[which]!;
  let { both } = trial.reach;
  let run: Run | undefined;
  if (Number.isNaN(leastKw)) {
    run = runOf(pair, lengthMm);
    if (!run) return "pulleys-overlap";
    both = bothFlanged(pair, run.centreMm, duty);
    const clash = clashAt(pair, run.centreMm, both, duty);
    if (clash) return clash;
    leastKw = mostKw = lengthKw * (rating.wrapFactor(run) ?? NaN);
    if (Number.isNaN(leastKw)) return "outside-ratings";
  }

  const reservedKw = designKw * scope.reserveFactor;
  let obstacle: Obstacle | undefined;
  let capacityKw = 0;
  let offered = -1;
  for (let i = trial.firstSize; i <= scope.lastSize; i++) {
    const size = stock.sizes[i]!;
    const grade = sole ?? belt?.grades.get(size);
    if (belt && !grade && !belt.listed) continue;
    const derating = deratingFactor(grade);
    const factor = derating * stock.sizeFactors[i]!;
    if (
      !run &&
      (between(designKw, leastKw * factor, mostKw * factor) ||
        between(reservedKw, leastKw * factor, mostKw * factor))
    ) {
      run = runOf(pair, lengthMm)!;
      leastKw = mostKw = lengthKw * rating.wrapFactor(run)!;
    }
    capacityKw = Math.min(leastKw * factor, derating * cordsKw(profile, size, load));
    if (!carries(capacityKw, designKw)) continue;
    const set = pulleySet(scope, pairing, i, both);
    if (typeof set === "string") {
      obstacle ??= set;
      // A wider toothed pulley may take a larger bush; V-belts are never added for a bush's sake.
      if (set === "pulley-not-stock") continue;
      if (set === "shaft-does-not-fit" && profile.unit === "teeth") continue;
      break;
    }
    // Past the least size, one is offered too if the shelf holds it whole, or if it leaves the reserve.
    const reserved = carries(capacityKw, reservedKw);
    const merit = (set.held && grade ? 2 : 0) + (reserved ? 1 : 0);
    if (merit <= offered) continue;
    const flexes = flexHz(pair, lengthMm, duty) > scope.maxFlexHz;
    const faults = scope.faults + set.faults + (flexes ? 1 : 0);
    const candidate = new FixedCandidate(
      trial,
      set,
      index,
      run,
      rating,
      grade ?? scope.unknownGrade,
      reserved,
      faults,
    );
    if (search.accept && !search.accept(candidate)) {
      obstacle = "not-priced";
      continue;
    }
    findings.candidates.push(candidate);
    if (merit === (belt ? 3 : 1)) return undefined;
    offered = merit;
  }
  if (offered >= 0) return undefined;
  if (obstacle) return obstacle;
  if (scope.thorough) noteShortfall(findings, designKw, capacityKw);
  return "not-enough-capacity";
}

/** Whether the higher of two capacities carries a power, and the lower does not. */
function between(kw: number, lowKw: number, highKw: number): boolean {
  return carries(highKw, kw) && !carries(lowKw, kw);
}

function noteShortfall(findings: Findings, designKw: number, capacityKw: number): void {
  const best = findings.strongest;
  if (!best || capacityKw * best.designKw > best.capacityKw * designKw) {
    findings.strongest = { designKw, capacityKw };
  }
}
