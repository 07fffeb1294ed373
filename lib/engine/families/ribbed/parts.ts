import { limits } from "../../base/duty";
import type { PartInfo } from "../../base/stock";
import type { Belt } from "../../base/types";
import type { FixedProfile } from "../../fixed-ratio/profile";
import { bushMount, type Mount } from "../../mechanics/bushes";
import { nearest, round, sortedSet } from "../../mechanics/tables";
import { datumMm } from "../../v-belt/pulleys";
import type { RibbedSection } from "./sections";
import { stockLengths } from "./stock";

type Parts = Pick<
  FixedProfile,
  | "pulleys"
  | "sizes"
  | "lengthsMm"
  | "boredToOrder"
  | "faceWidthMm"
  | "mount"
  | "pulleyCode"
  | "belt"
  | "stockParts"
  | "readCode"
  | "nearestBelt"
>;

/** Pulleys made to order are tried in the V-pulleys' diameters, and with the ribs of PL pulleys. */
const ORDERED_RIBS = [6, 8, 10, 12, 16];
const SMALLEST_PULLEY_MM = 20;
const SHORTEST_BELT_MM = 150;

/** `6 PJ 1600` is a belt of six ribs; `118 PJ 12` is a pulley for twelve. */
export function ribbedParts({ name, ribPitchMm, ratings, pulleys: range }: RibbedSection): Parts {
  const lengthsMm = stockLengths[name];
  const sizes = range ? Object.keys(range).map(Number) : ORDERED_RIBS;
  const pulleys = range
    ? sortedSet(Object.values(range).flatMap((row) => row.map(([mm]) => mm)))
    : datumMm.filter((mm) => mm >= (ratings?.smallPulleyMm[0] ?? Infinity));
  const fittings = new Map(
    Object.entries(range ?? {}).map(([ribs, row]) => [Number(ribs), new Map(row)]),
  );
  const pattern = new RegExp(`^(\\d{1,4}(?:\\.\\d)?)${name}(\\d{1,5})(?:TL)?$`);
  const common = { family: "ribbed", profile: name } as const;
  const faceWidthMm = (ribs: number): number => round(ribs * ribPitchMm, 2);
  const pulleyCode = (diameterMm: number, ribs: number): string => `${diameterMm} ${name} ${ribs}`;

  function mount(diameterMm: number, ribs: number, shaftMm?: number): Mount {
    const fitting = fittings.get(ribs)?.get(diameterMm);
    if (typeof fitting === "string") return bushMount(fitting, shaftMm);
    if (fitting) return { fits: (shaftMm ?? 0) <= fitting, maxBoreMm: fitting };
    // With no bore published, only a shaft that would reach the grooves is refused.
    return { fits: (shaftMm ?? 0) < diameterMm - 4 * ribPitchMm };
  }

  function belt(lengthMm: number, ribs: number): Belt {
    return {
      code: `${ribs} ${name} ${Math.round(lengthMm)}`,
      lengthMm,
      widthMm: faceWidthMm(ribs),
      count: 1,
      ribs,
    };
  }

  function beltInfo(lengthMm: number, ribs: number): PartInfo {
    const { code, widthMm } = belt(lengthMm, ribs);
    // Belts are cut from a sleeve, to any number of ribs.
    const stock = lengthsMm.includes(lengthMm);
    return {
      code,
      kind: "belt",
      ...common,
      stock,
      grooves: ribs,
      widthMm,
      lengthMm,
      effective: true,
    };
  }

  function pulleyInfo(diameterMm: number, ribs: number): PartInfo {
    const { bush, maxBoreMm } = mount(diameterMm, ribs);
    return {
      code: pulleyCode(diameterMm, ribs),
      kind: "pulley",
      ...common,
      stock: range ? maxBoreMm !== undefined : pulleys.includes(diameterMm) && sizes.includes(ribs),
      grooves: ribs,
      widthMm: faceWidthMm(ribs),
      pitchDiameterMm: diameterMm,
      outsideDiameterMm: diameterMm,
      ribbed: true,
      ...(bush && { bush }),
      ...(maxBoreMm && { maxBoreMm }),
    };
  }

  return {
    pulleys,
    sizes,
    lengthsMm,
    boredToOrder: !range,
    faceWidthMm,
    mount,
    pulleyCode,
    belt,
    stockParts: () =>
      sizes.flatMap((ribs) => [
        ...lengthsMm.map((mm) => beltInfo(mm, ribs)),
        ...pulleys.map((mm) => pulleyInfo(mm, ribs)).filter((part) => part.stock),
      ]),
    readCode(compact) {
      const [first = 0, second = 0] = pattern.exec(compact)?.slice(1).map(Number) ?? [];
      const isRibs = (count: number): boolean =>
        Number.isInteger(count) && count >= 1 && count <= limits.belts.max;
      if (isRibs(first) && second >= SHORTEST_BELT_MM) return beltInfo(second, first);
      return isRibs(second) && first >= SMALLEST_PULLEY_MM ? pulleyInfo(first, second) : undefined;
    },
    // The belt's thickness is not published, so only its effective length can be matched.
    nearestBelt({ lengthMm, measured, widthMm }) {
      const ribs = widthMm ? Math.max(1, Math.round(widthMm / ribPitchMm)) : sizes[0]!;
      return measured === "pitch" ? beltInfo(nearest(lengthsMm, lengthMm), ribs) : undefined;
    },
  };
}
