import type { Label } from "../base/codes";
import type { Duty } from "../base/duty";
import type { SizeOptions, SizeResult, SortOrder } from "../base/results";
import type { BeltKind, Drive } from "../base/types";
import { volumeMm3, type Candidate } from "../mechanics/candidate";
import { inCatalogueOrder, lowestBy } from "./order";
import { reasonsOf } from "./reasons";
import { bestOf, namesBelt, recommend, rulesOf, sift } from "./recommend";
import { relaxationsOf } from "./relax";
import { candidatesOf, least, searchFamilies, type Measure } from "./search";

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

  const { priceOf, sort = "catalogue", variety } = options;
  const measures: Record<Exclude<SortOrder, "catalogue">, Measure> = {
    price: (candidate) => (priceOf ? candidate.price() : undefined),
    size: volumeMm3,
    speed: (candidate) => candidate.pulleys.speedErrorPct,
    "bearing-load": (candidate, lowest) => candidate.shaftLoadN(lowest),
  };
  const families = findings.map(({ candidates }) => candidates);
  const shown =
    sort === "catalogue"
      ? inCatalogueOrder(families, duty.limit)
      : lowestBy(all, measures[sort], duty.limit);

  const { recommended, why, nextBest, sound } = recommend(all, duty, options);
  function bestOfKind(kinds: BeltKind[], toothed: boolean): Candidate | undefined {
    if (namesBelt(duty)) return undefined;
    const ofKind = (one?: Candidate): boolean => kinds.some((kind) => kind === one?.match.kind);
    if (ofKind(recommended)) return recommended;
    const suited = findings.filter(({ candidates }) => ofKind(candidates[0]));
    return bestOf(candidatesOf(suited), rulesOf(duty, options, toothed), options);
  }
  // A drive with a serious warning, or too small a pulley for the motor, wins a label only when all have.
  const field = sift(
    sound,
    rulesOf(duty, options).filter(({ code }) => code === "motor-pulley"),
  ).at(-1)!;
  const winner = (measure: Measure): Candidate | undefined => {
    const best = least(field, measure);
    // A tie goes to the drive that is on the list already.
    return best && least([recommended, best], measure);
  };
  const winners: [Label, Candidate | undefined][] = [
    ["best-v-belt", bestOfKind(["wedge", "other-v"], false)],
    ["best-toothed", bestOfKind(["htd", "other-toothed"], true)],
    [
      "catalogue-choice",
      namesBelt(duty) ? (all.find(({ faults }) => faults === 0) ?? all[0]) : undefined,
    ],
    ["lowest-price", priceOf && winner(measures.price)],
    ["most-compact", winner(measures.size)],
    ["closest-speed", winner(measures.speed)],
    ["lowest-bearing-load", winner(measures["bearing-load"])],
  ];
  const shortList = new Map<Candidate, Label[]>([[recommended, []]]);
  for (const [label, won] of winners) {
    if (won) shortList.set(won, [...(shortList.get(won) ?? []), label]);
  }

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
