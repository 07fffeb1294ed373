import type { Obstacle } from "../../base/codes";
import type { Duty } from "../../base/duty";
import {
  mostLoadPct,
  seriousCount,
  type Candidate,
  type Findings,
  type Match,
  type Search,
} from "../../mechanics/candidate";
import { centreRange, lengthRange, lengthsToTry } from "../../mechanics/centres";
import { designLoad, type Load } from "../../mechanics/load";
import { priceOfParts } from "../../mechanics/parts";
import { EPSILON } from "../../mechanics/tables";
import { wedgeLoad } from "../../v-belt/service-factor";
import { sectionNamed, sections, type WideSection } from "./belts";
import { buildVariator, keyName, type Variator } from "./build";
import { models, type Model } from "./models";
import { drivenRpm, travelOf, type Position } from "./travel";

/** Every driving and driven pulley of one section, lightest section and smallest pulleys first. */
export function searchVariators(search: Search): Findings {
  const { duty, only } = search;
  const findings: Findings = { candidates: [], obstacles: new Set() };
  // The pulley catalogue has no service factors; those of wedge belts stand in.
  const load = designLoad(wedgeLoad, duty, 1);
  for (const section of sections) {
    if ((duty.profile ?? section.name) !== section.name) continue;
    const pulleys = models
      .filter((model) => sectionNamed(model.belt) === section)
      .sort((a, b) => a.outsideMm - b.outsideMm);
    for (const driver of pulleys) {
      for (const driven of pulleys) {
        if (only && (only.driver !== keyName(driver) || only.driven !== keyName(driven))) continue;
        const obstacle = tryPair(search, findings, section, driver, driven, load);
        if (obstacle) findings.obstacles.add(obstacle);
      }
    }
  }
  return findings;
}

function shortfallPct(
  { driverRpm, minDrivenRpm, maxDrivenRpm }: Duty,
  slow: Position,
  fast: Position,
): number {
  const low = drivenRpm(slow, driverRpm) / minDrivenRpm! - 1;
  const high = 1 - drivenRpm(fast, driverRpm) / maxDrivenRpm!;
  return Math.max(0, 100 * low - EPSILON, 100 * high - EPSILON);
}

function tryPair(
  search: Search,
  findings: Findings,
  section: WideSection,
  driver: Model,
  driven: Model,
  load: Load,
): Obstacle | undefined {
  const { duty, options, accept } = search;
  const ratings = options.variableSpeedRatings;
  const slowest: Position = [driver.minPitchMm, driven.maxPitchMm];
  if (shortfallPct(duty, slowest, [driver.maxPitchMm, driven.minPitchMm]) > duty.speedTolerancePct)
    return "no-speed-range";
  if (Math.max(driver.outsideMm, driven.outsideMm) > (duty.maxPulleyMm ?? Infinity))
    return "pulley-too-large";

  const rated = [ratings?.[driver.name], ratings?.[driven.name]].filter((kw) => kw !== undefined);
  const weakestKw = Math.min(...rated);
  if (weakestKw < load.designKw - EPSILON) {
    if (weakestKw > (findings.strongest?.capacityKw ?? 0))
      findings.strongest = { designKw: load.designKw, capacityKw: weakestKw };
    return "not-enough-capacity";
  }
  if (Math.max(driver.widthMm, driven.widthMm) > (duty.maxWidthMm ?? Infinity)) return "too-wide";
  if ((duty.driverShaftMm ?? 0) > driver.maxBoreMm || (duty.drivenShaftMm ?? 0) > driven.maxBoreMm)
    return "shaft-does-not-fit";

  const lengths = lengthsToTry(
    search,
    section.lengthsMm,
    lengthRange(centreRange(duty, ...slowest), ...slowest),
  );
  if (lengths.length === 0) return "no-belt-length";
  const capacityKw = rated.length === 2 ? weakestKw : undefined;
  const match: Match = { profile: section.name, kind: undefined, leastCentreMm: 0 };
  for (const index of lengths) {
    const lengthMm = section.lengthsMm[index]!;
    const travel = travelOf(driver, driven, lengthMm);
    if (!travel) {
      findings.obstacles.add("pulleys-overlap");
      continue;
    }
    const shortfall = shortfallPct(duty, travel.slow, travel.fast);
    if (shortfall > duty.speedTolerancePct) {
      findings.obstacles.add("no-speed-range");
      continue;
    }
    const candidate = candidateOf(
      { section, driver, driven, lengthMm, travel, load, capacityKw, shortfallPct: shortfall },
      match,
      search,
    );
    if (!accept || accept(candidate)) findings.candidates.push(candidate);
    else findings.obstacles.add("not-priced");
  }
  return undefined;
}

/** There are few enough of these to build each at once. */
function candidateOf(variator: Variator, match: Match, { duty, options }: Search): Candidate {
  const drive = buildVariator(variator, duty);
  const { lengthMm, heightMm, widthMm } = drive.envelope;
  const tooLoose = drive.warnings.some(
    (warning) => warning.serious && warning.code === "bore-not-standard",
  );
  return {
    match,
    pulleys: {
      driverOutsideMm: undefined,
      wantedCentreMm: centreRange(duty, ...variator.travel.slow).wantedMm,
      small: variator.driver.name,
      // Verified power counts most, then the whole range, then bores.
      rank:
        (variator.capacityKw ? 0 : 4) + (variator.shortfallPct > 0 ? 2 : 0) + (tooLoose ? 1 : 0),
      speedErrorPct: variator.shortfallPct,
      largestMm: heightMm,
      overhangMm: lengthMm - drive.centreMm,
      widthMm,
    },
    lengthMm: variator.lengthMm,
    centreMm: variator.travel.centreMm,
    faults: seriousCount(drive.warnings),
    reserved: (drive.loadPct ?? 100) <= mostLoadPct(options),
    shaftLoadN: () => undefined,
    key: () => drive.key,
    price: () => priceOfParts(drive.parts, options.priceOf),
    build: () => drive,
  };
}
