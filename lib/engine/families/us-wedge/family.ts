import type { PartInfo } from "../../base/stock";
import { fixedRatioFamily, type Family } from "../../family";
import type { FixedProfile } from "../../fixed-ratio/profile";
import { optibeltRating, optibeltRows, type OptibeltRow } from "../../v-belt/optibelt";
import { vProfile } from "../../v-belt/profile";
import type { Groove } from "../../v-belt/pulleys";
import { wedgeLoad } from "../../v-belt/service-factor";
import { wedgeShapes, type Shape } from "../../v-belt/shapes";
import { effectiveLengthsMm } from "./lengths";

const MM_PER_CODE = 2.54;

/** No stock list of US pulleys is to hand. They are measured over their rims. */
function usGroove(name: string, pitchMm: number, edgeMm: number): Groove {
  return { name, family: "us-wedge", pitchMm, edgeMm, rimMm: 0, diametersMm: [] };
}

interface UsSection {
  us: Groove;
  topWidthMm: number;
  /** The metric pulleys that it fits, and how much shorter than its effective length it is in them. */
  metric?: { shape: Shape; offsetMm: number };
}

const threeV: UsSection = {
  us: usGroove("3V", 10.3, 9),
  topWidthMm: 9,
  metric: { shape: wedgeShapes.SPZ, offsetMm: 4 },
};
const fiveV: UsSection = {
  us: usGroove("5V", 17.5, 13),
  topWidthMm: 15,
  metric: { shape: wedgeShapes.SPB, offsetMm: 11 },
};
const eightV: UsSection = { us: usGroove("8V", 28.6, 19), topWidthMm: 25 };

function profile(
  name: keyof typeof effectiveLengthsMm,
  { us, topWidthMm, metric }: UsSection,
  row: OptibeltRow,
): FixedProfile {
  const listedMm = effectiveLengthsMm[name];
  const inGrooves = (groove: Groove, offsetMm: number): FixedProfile =>
    vProfile({
      name,
      family: "us-wedge",
      kind: "other-v",
      replaces: name === us.name ? undefined : us.name,
      groove,
      topWidthMm,
      maxFlexHz: 100,
      testForceN: metric?.shape.testForceN,
      stockSource: "optibelt-v",
      loadMethod: wedgeLoad,
      lengthsMm: listedMm.map((mm) => mm - offsetMm),
      kgPerM: row.kgPerM,
      ratings: [optibeltRating(row)],
      beltCode(lengthMm) {
        // Whoever checks a drive may give the length that is printed on the belt.
        const effectiveMm = listedMm.includes(lengthMm) ? lengthMm : lengthMm + offsetMm;
        return `${name} ${Math.round(effectiveMm / MM_PER_CODE)}`;
      },
      readLength(text) {
        if (!/^[1-9]\d{2,3}$/.test(text)) return undefined;
        const mm = Number(text) * MM_PER_CODE;
        return listedMm.find((listed) => Math.abs(listed - mm) < 1) ?? Math.round(mm);
      },
    });

  // A code gives the effective length whatever the pulleys, so parts are read as in US ones.
  const plain = inGrooves(us, 0);
  const marked = (part: PartInfo): PartInfo =>
    part.kind === "belt" ? { ...part, effective: true } : part;
  const parts: Pick<FixedProfile, "stockParts" | "readCode" | "nearestBelt"> = {
    stockParts: () => plain.stockParts().map(marked),
    readCode(compact) {
      const part = plain.readCode(compact);
      return part && marked(part);
    },
    nearestBelt(belt) {
      const part = plain.nearestBelt(belt);
      return part && marked(part);
    },
  };
  const inUsPulleys: FixedProfile = { ...plain, ...parts };
  inUsPulleys.inUsPulleys = inUsPulleys;
  if (!metric) return inUsPulleys;
  return {
    ...inGrooves(metric.shape.groove, metric.offsetMm),
    ...parts,
    codeOffsetMm: metric.offsetMm,
    inUsPulleys,
  };
}

export const usWedge: Family = fixedRatioFamily([
  profile("3V", threeV, optibeltRows.SPZ),
  profile("3VX", threeV, optibeltRows.XPZ),
  profile("5V", fiveV, optibeltRows.SPB),
  profile("5VX", fiveV, optibeltRows.XPB),
  profile("8V", eightV, optibeltRows["8V"]),
]);
