import type { PartInfo } from "../base/stock";
import type { PartKind } from "../base/types";
import {
  outsideDiameterMm,
  pulleySizes,
  toothedBelts,
  unknownBore,
  type ToothedParts,
  type ToothedSection,
} from "./section";

/** A pulley of a maker's list. With no flange diameter, it is sold without flanges. */
export type ListedPulley = readonly [teeth: number, maxBoreMm: number, flangeMm?: number];

/** What the code of a listed part says. */
export type Coded =
  | { lengthMm: number; widthMm: number }
  | { teeth: number; widthMm: number; flanged?: boolean; bushed: boolean };

/** A section whose stock pulleys are those of a list, each flanged or not as it is sold. */
export interface ListedSection extends ToothedSection {
  pulleys: readonly ListedPulley[];
  /** Whether the list has this pulley for this belt width. */
  listed(teeth: number, widthMm: number): boolean;
  beltCode(lengthMm: number, widthMm: number): string;
  pulleyCode(teeth: number, widthMm: number, flanged: boolean, soldFlanged: boolean): string;
  decode(compact: string, kind?: PartKind): Coded | undefined;
}

export function listedParts(section: ListedSection): ToothedParts {
  const { pitchMm, widthsMm, beltTeeth, pulleyTeeth } = section;
  const { belt, beltInfo, nearestBelt } = toothedBelts(section, section.beltCode);
  const rows = new Map(section.pulleys.map((row) => [row[0], row]));
  const flanged = section.pulleys.filter((row) => row[2]);
  const soldFlanged = (teeth: number): boolean => teeth <= flanged.at(-1)![0];
  // For a pulley that is not listed, clearance is kept for the tallest flange that is.
  const flangesMm = Math.max(
    ...flanged.map(([teeth, , mm]) => mm! - outsideDiameterMm(section, teeth)),
  );

  /** Undefined for a pulley that must be made to order. */
  function maxBoreMm(teeth: number, widthMm: number, flanges: boolean): number | undefined {
    const stock = flanges === soldFlanged(teeth) && section.listed(teeth, widthMm);
    return stock ? rows.get(teeth)?.[1] : undefined;
  }

  function pulleyCode(teeth: number, widthMm: number, flanges: boolean): string {
    return section.pulleyCode(teeth, widthMm, flanges, soldFlanged(teeth));
  }

  function pulleyInfo(
    teeth: number,
    widthMm: number,
    flanges = soldFlanged(teeth),
    bushed = false,
  ): PartInfo {
    const boreMm = bushed ? undefined : maxBoreMm(teeth, widthMm, flanges);
    return {
      code: pulleyCode(teeth, widthMm, flanges) + (bushed ? " TL" : ""),
      ...pulleySizes(section, teeth),
      stock: boreMm !== undefined,
      widthMm,
      flanged: flanges,
      ...(boreMm && { maxBoreMm: boreMm }),
    };
  }

  return {
    boredToOrder: false,
    belt,
    nearestBelt,
    pulleyCode,
    soldFlanged,
    flangedDiameterMm: (teeth) =>
      rows.get(teeth)?.[2] ?? outsideDiameterMm(section, teeth) + flangesMm,
    mount(teeth, widthMm, shaftMm, flanges) {
      const boreMm = maxBoreMm(teeth, widthMm, flanges);
      if (boreMm === undefined) return unknownBore(section, teeth, shaftMm);
      return { fits: (shaftMm ?? 0) <= boreMm, maxBoreMm: boreMm };
    },
    stockParts: () =>
      widthsMm.flatMap((widthMm) => [
        ...beltTeeth.map((teeth) => beltInfo(teeth, widthMm)),
        ...pulleyTeeth.map((teeth) => pulleyInfo(teeth, widthMm)).filter((part) => part.stock),
      ]),
    readCode(compact, kind) {
      const coded = section.decode(compact, kind);
      if (!coded?.widthMm) return undefined;
      if ("teeth" in coded)
        return coded.teeth >= 6
          ? pulleyInfo(coded.teeth, coded.widthMm, coded.flanged, coded.bushed)
          : undefined;
      const teeth = coded.lengthMm / pitchMm;
      return Number.isInteger(teeth) && teeth >= 10 ? beltInfo(teeth, coded.widthMm) : undefined;
    },
  };
}
