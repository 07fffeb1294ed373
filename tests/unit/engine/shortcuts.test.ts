/** The search skips work wherever a bound settles the answer. These hold each bound to the full working. */
import fc from "fast-check";
import { expect, it } from "vitest";
import { makeShelf, stockParts, type Duty } from "@/lib/engine";
import { allFamilies } from "@/lib/engine/catalogue";
import { Run } from "@/lib/engine/fixed-ratio/layout";
import { pairOf } from "@/lib/engine/fixed-ratio/profile";
import { centreDistanceMm } from "@/lib/engine/mechanics/geometry";
import { shaftLoadN, volumeMm3 } from "@/lib/engine/sizing/measures";
import { candidatesOf, searchFamilies } from "@/lib/engine/sizing/search";
import { lengthAt } from "./brute-force";
import { seededDuties } from "./duties";

const shelf = makeShelf(
  stockParts()
    .filter((_, i) => i % 3 > 0)
    .map(({ code }, i) => ({
      code,
      grade: { basis: i % 2 ? "veco" : "optibelt", deratingPct: i % 5 ? 0 : 12 },
    })),
);
const options = { shelf, reservePct: 10 };
const changes: Partial<Duty>[] = [
  {},
  { idler: true, startingTorqueNm: 40 },
  { centreMm: undefined, maxCentreMm: 500 },
  { centreMm: undefined, minCentreMm: 150, maxCentreMm: 450 },
];
const duties = seededDuties(24, 7753).map((duty, i) => ({ ...duty, ...changes[i % 4] }));

it("finds the centres of any belt that goes round, however tightly", () => {
  const mm = fc.integer({ min: 5, max: 2000 });
  fc.assert(
    fc.property(mm, mm, fc.integer({ min: -20, max: 40 }), (d, more, tenths) => {
      const centreMm = more / 2 + 10 ** (tenths / 10);
      const lengthMm = lengthAt(d, d + more, centreMm);
      expect(centreDistanceMm(d + more, d, lengthMm)).toBeCloseTo(centreMm, 6);
    }),
    { seed: 7753, numRuns: 500 },
  );
});

it("has no wrap factor that falls as the centres grow, or passes its rating's best", () => {
  const wrong = new Set<string>();
  for (const profile of allFamilies.flatMap(({ fixedRatio }) => fixedRatio)) {
    for (const { wrapFactor, bestWrapFactor = 1 } of profile.ratings) {
      for (const small of [10, 14, 30, 100]) {
        const pair = pairOf(profile, small, 6 * small, 1450);
        let before = 0;
        for (let lean = 1.99; lean > 0; lean -= 0.01) {
          const factor = wrapFactor(new Run(pair, 0, (pair.largeMm - pair.smallMm) / lean)) ?? 0;
          if (factor < before || factor > bestWrapFactor) wrong.add(profile.name);
          before = factor;
        }
      }
    }
  }
  expect([...wrong]).toEqual([]);
});

it("offers the drives that working out every belt offers, with the same reserve and warnings", () => {
  let count = 0;
  for (const duty of duties) {
    const [quick, thorough] = [false, true].map((thorough) =>
      candidatesOf(searchFamilies(duty, options, { thorough })).map((one) =>
        [one.key(), one.reserved, one.faults].join(),
      ),
    );
    expect(quick).toEqual(thorough);
    count += quick.length;
  }
  expect(count).toBeGreaterThan(10_000);
});

it.each([
  ["volume", volumeMm3],
  ["shaft load", shaftLoadN],
])("never passes over a drive whose %s is lower than the best so far", (_, measure) => {
  const all = duties.flatMap((duty) => candidatesOf(searchFamilies(duty, options)));
  const passedOver = all.filter((one) => measure(one, 1.000001 * measure(one)) === undefined);
  expect(passedOver.map((one) => one.key())).toEqual([]);
  expect(all.some((one) => measure(one, 0.5 * measure(one)) === undefined)).toBe(true);
});
