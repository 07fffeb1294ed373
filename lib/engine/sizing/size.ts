import type { Duty } from "../base/duty";
import type { SizeOptions, SizeResult, SortOrder } from "../base/results";
import type { Drive } from "../base/types";
import type { Candidate } from "../mechanics/candidate";
import { price, shaftLoadN, speedErrorPct, volumeMm3, type Measure } from "./measures";
import { inCatalogueOrder, lowestBy } from "./order";
import { reasonsOf } from "./reasons";
import { recommend } from "./recommend";
import { relaxationsOf } from "./relax";
import { candidatesOf, searchFamilies } from "./search";
import { shortListOf } from "./short-list";

const measures: Record<Exclude<SortOrder, "catalogue">, Measure> = {
  price,
  size: volumeMm3,
  speed: speedErrorPct,
  "bearing-load": shaftLoadN,
};

/** Every stock drive that meets a duty, ranked; or why there is none and what would help. */
export function sizeDrive(duty: Duty, options: SizeOptions = {}): SizeResult {
  const findings = searchFamilies(duty, options);
  const all = candidatesOf(findings);
  if (all.length === 0) {
    const failures = searchFamilies(duty, options, { thorough: true });
    const relaxations = relaxationsOf(duty, options, failures);
    return {
      drives: [],
      reasons: reasonsOf(duty, failures, relaxations),
      total: 0,
      shortList: [],
      relaxations,
    };
  }

  const { sort = "catalogue", variety } = options;
  const families = findings.map(({ candidates }) => candidates);
  const shown =
    sort === "catalogue"
      ? inCatalogueOrder(families, duty.limit)
      : lowestBy(all, measures[sort], duty.limit);

  const { recommended, why, nextBest } = recommend(all, duty, options);
  const shortList = shortListOf(findings, all, recommended, duty, options);

  const built = new Map<Candidate, Drive>();
  function build(candidate: Candidate): Drive {
    if (!built.has(candidate)) built.set(candidate, candidate.build());
    return built.get(candidate)!;
  }
  return {
    drives: shown.map(build),
    reasons: [],
    total: all.length,
    recommended: build(recommended),
    why,
    ...(nextBest && { nextBest: build(nextBest) }),
    shortList: [...shortList].map(([candidate, labels]) => ({ drive: build(candidate), labels })),
    relaxations: [],
    ...(variety && { varied: inCatalogueOrder(families, variety).map(build) }),
  };
}
