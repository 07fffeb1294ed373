import type { FamilyId, SourceId, StepCode } from "../base/codes";
import type { MeasuredBelt, PartInfo, Rim } from "../base/stock";
import type { Belt, BeltKind } from "../base/types";
import type { FixedProfile, Rating } from "../fixed-ratio/profile";
import type { LoadMethod } from "../mechanics/load";
import { put, step } from "../mechanics/steps";
import { nearest, round } from "../mechanics/tables";
import { BALANCE_FROM_MS, balanceWarnings, idlerWarnings } from "./checks";
import { vFitting } from "./fitting";
import { faceWidthMm, grooveCounts, pulleyCode, pulleyInfo, pulleyMount } from "./pulleys";
import type { Shape } from "./shapes";

/** What tells one V-belt from another; the method is the same for all. */
export interface VSection extends Shape {
  name: string;
  family: FamilyId;
  kind: BeltKind;
  ratings: Rating[];
  stockSource: SourceId;
  loadMethod: LoadMethod;
  lengthsMm: number[];
  kgPerM: number;
  /** For a cogged belt, the wrapped profile of the same section. */
  replaces?: string;
  beltCode(lengthMm: number): string;
  /** The pitch length that the end of a belt's code stands for. */
  readLength(text: string): number | undefined;
}

const USUAL_BELTS = 4;

function plainRim(size: number, rimMm: number): Rim {
  return { size, pitchMm: size, outsideMm: size + rimMm, flangedMm: undefined, soldFlanged: false };
}

/** What every V-belt shares, the 5M included: the size of a drive is its number of belts. */
export const byNumberOfBelts = {
  unit: "mm",
  sizedBy: "belts",
  rim: (diameterMm) => plainRim(diameterMm, 0),
  largeEnough: () => true,
  sizeFactor: (belts) => belts,
  // At most four belts under 30 m/s; failing that, the fewest belts.
  rank: (pair, belts) => (belts <= USUAL_BELTS && pair.beltSpeedMs < BALANCE_FROM_MS ? 0 : belts),
} satisfies Partial<FixedProfile>;

export function beltsStep(code: StepCode = "belts-needed"): FixedProfile["sizeStep"] {
  return (_belts, { formula, kw: unitKw, source }, designKw) =>
    step(code, `Pc / (${formula})`, put`${designKw} / ${unitKw}`, designKw / unitKw, "", source);
}

export function vProfile(section: VSection): FixedProfile {
  const { name, family, groove, lengthsMm, offsetsMm } = section;
  const pulleyPattern = new RegExp(`^(\\d{2,4}(?:\\.\\d)?)${name}(\\d{1,2})(?:TL)?$`);

  function belt(lengthMm: number, count: number): Belt {
    return {
      code: section.beltCode(lengthMm),
      lengthMm,
      widthMm: section.topWidthMm,
      count,
      ...(offsetsMm && {
        insideLengthMm: round(lengthMm - offsetsMm.inside, 1),
        outsideLengthMm: round(lengthMm + offsetsMm.outside, 1),
      }),
    };
  }

  function beltInfo(lengthMm: number): PartInfo {
    const { count, ...sizes } = belt(lengthMm, 1);
    return { ...sizes, kind: "belt", family, profile: name, stock: lengthsMm.includes(lengthMm) };
  }

  function pitchLengthMm({ lengthMm, measured }: MeasuredBelt): number | undefined {
    if (measured === "pitch") return lengthMm;
    return offsetsMm && lengthMm + (measured === "inside" ? offsetsMm.inside : -offsetsMm.outside);
  }

  return {
    ...byNumberOfBelts,
    name,
    family,
    pulleyProfile: groove.name,
    ratings: section.ratings,
    stockSource: section.stockSource,
    pulleys: groove.diametersMm,
    lengthsMm,
    sizes: grooveCounts,
    boredToOrder: !groove.range,
    loadMethod: section.loadMethod,
    kind: section.kind,
    fitting: vFitting(section.kgPerM, section.testForceN),
    replaces: section.replaces,
    // US Department of Energy: wrapped belts that are not retensioned, and cogged ones.
    efficiencyPct: section.replaces ? 95 : 93,
    maxRimMs: 35,
    maxFlexHz: section.maxFlexHz,
    idlerFactor: 0.91,
    speedWarnings: (pair, belts, steps) => balanceWarnings(pair, faceWidthMm(groove, belts), steps),
    runWarnings: ({ pair }, _belts, service, steps) => idlerWarnings(pair, service, steps),
    symbols: { unit: "Pb × CL × G", size: "N" },
    sizeStep: beltsStep(),
    rim: (diameterMm) => plainRim(diameterMm, groove.rimMm),
    faceWidthMm: (belts) => faceWidthMm(groove, belts),
    mount: (diameterMm, belts, shaftMm) => pulleyMount(groove, diameterMm, belts, shaftMm),
    pulleyCode: (diameterMm, belts) => pulleyCode(groove, diameterMm, belts),
    belt,
    stockParts: () => [
      ...lengthsMm.map(beltInfo),
      ...grooveCounts
        .flatMap((count) => groove.diametersMm.map((mm) => pulleyInfo(groove, mm, count)))
        .filter((part) => part.stock),
    ],
    readCode(compact) {
      const [, diameter, count] = pulleyPattern.exec(compact) ?? [];
      if (Number(diameter) >= 40 && Number(count) >= 1) {
        return pulleyInfo(groove, Number(diameter), Number(count));
      }
      const lengthMm = compact.startsWith(name)
        ? section.readLength(compact.slice(name.length))
        : undefined;
      return lengthMm === undefined ? undefined : beltInfo(lengthMm);
    },
    nearestBelt(measured) {
      const lengthMm = pitchLengthMm(measured);
      return lengthMm === undefined ? undefined : beltInfo(nearest(lengthsMm, lengthMm));
    },
  };
}
