import type { FamilyId, SourceId } from "../base/codes";
import type { Belt, MeasuredBelt, PartInfo, Warning } from "../base/types";
import type { Fitting, FixedProfile, Pair, Rating } from "../fixed-ratio/profile";
import type { LoadMethod } from "../mechanics/load";
import { put, step } from "../mechanics/steps";
import { nearest, round } from "../mechanics/tables";
import {
  faceWidthMm,
  grooveCounts,
  pulleyCode,
  pulleyInfo,
  pulleyMount,
  type Groove,
} from "./pulleys";

/** What tells one V-belt from another; the method is the same for all. */
export interface VSection {
  name: string;
  family: FamilyId;
  ratings: Rating[];
  stockSource: SourceId;
  groove: Groove;
  loadMethod: LoadMethod;
  lengthsMm: number[];
  topWidthMm: number;
  kgPerM: number;
  /** Pitch less inside length, and outside less pitch length. */
  offsetsMm: { inside: number; outside: number };
  beltCode(lengthMm: number): string;
  /** The pitch length that the end of a belt's code stands for. */
  readLength(text: string): number | undefined;
}

const BALANCE_FROM_MS = 30;
const CONSULT_FROM_MS = 33;
const USUAL_BELTS = 4;

function speedWarnings({ beltSpeedMs }: Pair): Warning[] {
  if (beltSpeedMs < BALANCE_FROM_MS) return [];
  const serious = beltSpeedMs >= CONSULT_FROM_MS;
  return [
    {
      code: serious ? "balance-precisely" : "balance-pulleys",
      serious,
      beltSpeedMs: round(beltSpeedMs, 1),
    },
  ];
}

/** What every V-belt shares, the 5M included: the size of a drive is its number of belts. */
export const byNumberOfBelts = {
  unit: "mm",
  sizedBy: "belts",
  flangeMm: 0,
  pitchDiameterMm: (diameterMm) => diameterMm,
  flanged: () => false,
  largeEnough: () => true,
  sizeFactor: (belts) => belts,
  // At most four belts under 30 m/s; failing that, the fewest belts.
  rank: (pair, belts) => (belts <= USUAL_BELTS && pair.beltSpeedMs < BALANCE_FROM_MS ? 0 : belts),
  speedWarnings,
  runWarnings: (_run, _belts, { idler }) =>
    idler ? [{ code: "idler-not-rated", serious: false }] : [],
} satisfies Partial<FixedProfile>;

export function beltsStep(source: SourceId): FixedProfile["sizeStep"] {
  return (_belts, { formula, kw: unitKw }, designKw) =>
    step(
      "belts-needed",
      `Pc / (${formula})`,
      put`${designKw} / ${unitKw}`,
      designKw / unitKw,
      "",
      source,
    );
}

function fitting(section: VSection): Fitting {
  return {
    beltKgPerM: () => section.kgPerM,
    travelMm(lengthMm, _bothFlanged, steps) {
      const travel = { fit: 0.015 * lengthMm, takeUp: 0.03 * lengthMm };
      steps?.push(
        step(
          "fitting-travel",
          "y = 0.015 × L",
          put`0.015 × ${lengthMm}`,
          travel.fit,
          "mm",
          "usual-practice",
        ),
        step(
          "take-up-travel",
          "x = 0.03 × L",
          put`0.03 × ${lengthMm}`,
          travel.takeUp,
          "mm",
          "usual-practice",
        ),
      );
      return travel;
    },
  };
}

export function vProfile(section: VSection): FixedProfile {
  const { name, family, groove, lengthsMm, offsetsMm } = section;
  const pulleyPattern = new RegExp(`^(\\d{2,4})${name}(\\d{1,2})(?:TL)?$`);
  // A classical belt that runs in a wedge pulley leaves that pulley to the wedge family.
  const pulleyFamily = groove.name === name ? family : "wedge";

  function belt(lengthMm: number, count: number): Belt {
    return {
      code: section.beltCode(lengthMm),
      lengthMm,
      widthMm: section.topWidthMm,
      count,
      insideLengthMm: round(lengthMm - offsetsMm.inside, 1),
      outsideLengthMm: round(lengthMm + offsetsMm.outside, 1),
    };
  }

  function beltInfo(lengthMm: number): PartInfo {
    const { count, ...sizes } = belt(lengthMm, 1);
    return { ...sizes, kind: "belt", family, profile: name, stock: lengthsMm.includes(lengthMm) };
  }

  function pitchLengthMm({ lengthMm, measured }: MeasuredBelt): number {
    if (measured === "inside") return lengthMm + offsetsMm.inside;
    return measured === "outside" ? lengthMm - offsetsMm.outside : lengthMm;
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
    fitting: fitting(section),
    symbols: { unit: "Pb × CL × G", size: "N" },
    sizeStep: beltsStep(section.loadMethod.source),
    outsideDiameterMm: (diameterMm) => diameterMm + groove.rimMm,
    faceWidthMm: (belts) => faceWidthMm(groove, belts),
    mount: (diameterMm, belts, shaftMm) => pulleyMount(groove, diameterMm, belts, shaftMm),
    pulleyCode: (diameterMm, belts) => pulleyCode(groove, diameterMm, belts),
    belt,
    stockParts: () => [
      ...lengthsMm.map(beltInfo),
      ...grooveCounts
        .flatMap((count) =>
          groove.diametersMm.map((mm) => pulleyInfo(groove, pulleyFamily, mm, count)),
        )
        .filter((part) => part.stock),
    ],
    readCode(compact) {
      const [, diameter, count] = pulleyPattern.exec(compact) ?? [];
      if (Number(diameter) >= 40 && Number(count) >= 1) {
        return pulleyInfo(groove, pulleyFamily, Number(diameter), Number(count));
      }
      const lengthMm = compact.startsWith(name)
        ? section.readLength(compact.slice(name.length))
        : undefined;
      return lengthMm === undefined ? undefined : beltInfo(lengthMm);
    },
    nearestBelt: (measured) => beltInfo(nearest(lengthsMm, pitchLengthMm(measured))),
  };
}
