import type { Label } from "../base/codes";
import type { Duty } from "../base/duty";
import type { Drive, SizeOptions, SizeResult, SortOrder } from "../base/types";
import { volumeMm3, type Candidate } from "../mechanics/candidate";
import { powerWarnings } from "../mechanics/load";
import { reasonsOf } from "./reasons";
import { relaxationsOf } from "./relax";
import { candidatesOf, least, searchFamilies, type Measure } from "./search";

/** Every stock drive that meets a duty, ranked; or why there is none and what would help. */
export function sizeDrive(duty: Duty, options: SizeOptions = {}): SizeResult {
  const findings = searchFamilies(duty, options);
  const all = candidatesOf(findings);
  if (all.length === 0) {
    const relaxations = relaxationsOf(duty, options, findings);
    return {
      drives: [],
      reasons: reasonsOf(duty, findings, relaxations),
      total: 0,
      shortList: [],
      relaxations,
    };
  }

  const { priceOf, sort = "catalogue" } = options;
  const measures: Record<Exclude<SortOrder, "catalogue">, Measure> = {
    price: (candidate) => (priceOf ? candidate.price() : undefined),
    size: volumeMm3,
    speed: (candidate) => candidate.pulleys.speedErrorPct,
    "bearing-load": (candidate) => candidate.shaftLoadN(),
  };
  const lists = findings.map(({ candidates }) => candidates).filter((list) => list.length > 0);
  const inCatalogueOrder = (limit: number): Candidate[] =>
    findings.length === 1
      ? all.slice(0, limit)
      : takeTurns(
          lists.map((list) => variedFirst(list, limit)),
          limit,
        );
  const shown =
    sort === "catalogue"
      ? inCatalogueOrder(duty.limit)
      : sortedBy(all, measures[sort]).slice(0, duty.limit);

  // A drive with a serious warning wins a label only when every drive has one.
  const sound = powerWarnings(duty).length > 0 ? [] : all.filter((candidate) => !candidate.serious);
  const field = sound.length > 0 ? sound : all;
  const catalogueChoice = all[0]!;
  const recommended = least(sound, measures.price) ?? catalogueChoice;
  const winners: [Label, Candidate | undefined][] = [
    ["lowest-price", least(field, measures.price)],
    ["catalogue-choice", catalogueChoice],
    ["most-compact", least(field, measures.size)],
    [
      "closest-speed",
      least(
        [recommended, catalogueChoice].filter((one) => field.includes(one)).concat(field),
        measures.speed,
      ),
    ],
    ["lowest-bearing-load", least(field, measures["bearing-load"])],
  ];
  const shortList = new Map<Candidate, Label[]>([[recommended, []]]);
  for (const [label, winner] of winners) {
    if (winner) shortList.set(winner, [...(shortList.get(winner) ?? []), label]);
  }

  const build = remembered((candidate): Drive => candidate.build());
  return {
    drives: shown.map(build),
    reasons: reasonsOf(duty, findings),
    total: all.length,
    recommended: build(recommended),
    shortList: [...shortList].map(([candidate, labels]) => ({ drive: build(candidate), labels })),
    relaxations: [],
  };
}

function remembered<Value>(
  compute: (candidate: Candidate) => Value,
): (candidate: Candidate) => Value {
  const known = new Map<Candidate, Value>();
  return (candidate) => {
    if (!known.has(candidate)) known.set(candidate, compute(candidate));
    return known.get(candidate)!;
  };
}

function sortedBy(candidates: Candidate[], measure: Measure): Candidate[] {
  return candidates
    .map((candidate) => ({
      candidate,
      value: Math.min(measure(candidate) ?? Infinity, Number.MAX_VALUE),
    }))
    .sort((a, b) => a.value - b.value)
    .map(({ candidate }) => candidate);
}

/** One family's best drive of each profile, then of each small pulley, then the rest. */
function variedFirst(candidates: Candidate[], limit: number): Candidate[] {
  const tiers: [Candidate[], Candidate[], Candidate[]] = [[], [], []];
  const seen = new Map<string, Set<number | string>>();
  for (const candidate of candidates) {
    const pulleys = seen.get(candidate.pulleys.profile);
    // A profile that only works with a serious warning does not jump the queue.
    const tier =
      candidate.serious && seen.size > 0
        ? 2
        : !pulleys
          ? 0
          : pulleys.has(candidate.pulleys.small)
            ? 2
            : 1;
    if (tier < 2)
      seen.set(
        candidate.pulleys.profile,
        (pulleys ?? new Set<number | string>()).add(candidate.pulleys.small),
      );
    if (tiers[tier].length < limit) tiers[tier].push(candidate);
  }
  return tiers.flat();
}

function takeTurns(lists: Candidate[][], limit: number): Candidate[] {
  const taken: Candidate[] = [];
  for (let turn = 0; taken.length < limit && lists.some((list) => turn < list.length); turn++) {
    for (const list of lists) if (turn < list.length) taken.push(list[turn]!);
  }
  return taken.slice(0, limit);
}
