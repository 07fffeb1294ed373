import {
  driveFromCodes,
  measuredBelt,
  pulleyUnit,
  takesBaseRating,
  type ExistingDrive,
} from "@/lib/engine";
import type { FieldProblem, Validated } from "@/lib/formats/input/duty-json";
import { readCheckText } from "@/lib/formats/input/duty-text";
import { oneOf, type Query } from "@/lib/formats/url";
import { basicNames, codeNames, measuredNames, pick, typedValues, withChoices } from "./address";
import { typedPart, typedPulley } from "./typed-part";

export { typedPart };

export const lengthKinds = ["pitch", "inside", "outside"] as const;

/** The form posts both ways of describing a drive: only the chosen one counts. */
export function typedCheck(given: Query): Query {
  const query = withChoices(given);
  if (query.from !== "measured") return pick(query, [...basicNames, ...codeNames]);
  const typed = pick(query, [...basicNames, ...measuredNames]);
  return takesBaseRating(typed.profile) ? typed : { ...typed, baseRatingKw: undefined };
}

function fromMeasures(typed: Query): Validated<ExistingDrive> {
  const read = readCheckText(typed);
  const measured = oneOf(lengthKinds, typed.lengthKind) ?? "pitch";
  if (!read.ok || measured === "pitch") return read;
  const { profile, beltLengthMm: lengthMm } = read.value;
  // The nearest stock belt gives this section's difference between that length and the pitch length.
  const near = pulleyUnit(profile) === "mm" && measuredBelt({ profile, measured, lengthMm });
  if (!near || !near.lengthMm) {
    return {
      ok: false,
      problems: [{ field: "lengthKind", problem: { key: "sizing.check.pitchOnly" } }],
    };
  }
  return { ok: true, value: { ...read.value, beltLengthMm: near.lengthMm - near.differenceMm } };
}

type Hints = Parameters<typeof readCheckText>[1];

function fromCodes(typed: Query, hints: Hints): Validated<ExistingDrive> {
  const { beltCount } = typed;
  const parts = {
    driver: typedPulley(typed.driverCode),
    driven: typedPulley(typed.drivenCode),
    belt: typedPart(typed.beltCode, "belt"),
  };
  const uncounted = !beltCount && (parts.driver.needsCount ?? parts.driven.needsCount);
  const decoded = driveFromCodes({
    driver: parts.driver.code,
    driven: parts.driven.code,
    belt: parts.belt.code,
    // One belt stands in for a missing count, so that the other faults are still found.
    belts: uncounted ? 1 : Number(beltCount) || undefined,
  });
  const sizes = "sizes" in decoded ? decoded.sizes : {};
  // A fourth decimal keeps 187.325 from being read as thousands.
  const texts = typedValues(sizes, { input: (value) => Number(value).toFixed(4) });
  const read = readCheckText(
    { ...typed, ...texts, ...(beltCount && { belts: beltCount }) },
    (field) => (field in texts ? {} : (hints?.(field) ?? {})),
  );
  const ofCount: FieldProblem[] = uncounted
    ? [{ field: "beltCount", problem: { key: "sizing.check.countNeeded" } }]
    : [];
  if (read.ok) return uncounted ? { ok: false, problems: ofCount } : read;
  const faults = "problems" in decoded ? decoded.problems : [];
  const ofCodes = faults.map(({ field, code }): FieldProblem => {
    const key = parts[field as keyof typeof parts].key ?? `engine.problems.${code}`;
    return { field: `${field}Code`, problem: { key } };
  });
  // What is wrong with a size is shown beside the field that it came from.
  const origins: Query = {
    belts: "beltCount",
    driverPulley: "driverCode",
    drivenPulley: "drivenCode",
  };
  const others = read.problems.flatMap(({ field, problem }) => {
    if (basicNames.some((name) => name === field)) return { field, problem };
    return faults.length > 0 ? [] : { field: origins[field] ?? "beltCode", problem };
  });
  return { ok: false, problems: [...others, ...ofCodes, ...ofCount] };
}

/** An existing drive, from its part codes or its measured sizes. `hints` are a file's, for a row of codes. */
export function readCheck(query: Query, hints?: Hints): Validated<ExistingDrive> {
  const typed = typedCheck(query);
  return typed.from === "measured" ? fromMeasures(typed) : fromCodes(typed, hints);
}
