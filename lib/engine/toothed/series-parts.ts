import type { PartInfo } from "../base/stock";
import { bushMount, type BushSize, type Mount } from "../mechanics/bushes";
import { from, round, type Bands } from "../mechanics/tables";
import {
  outsideDiameterMm,
  pulleySizes,
  stockLengthsMm,
  toothedBelts,
  unknownBore,
  type ToothedParts,
  type ToothedSection,
} from "./section";

/** A section whose pulleys are made in every width, with or without flanges. */
export interface SeriesSection extends ToothedSection {
  flangeMm: number;
  /** From so many teeth, the largest plain bore. Empty when bores are not known. */
  boresMm: Bands;
  /** From each width, and then from so many teeth, the taper bush. */
  bushes: Bands<Bands<BushSize>>;
  /** The numbers in a code, and back. */
  lengthCode(lengthMm: number): number;
  widthCode(widthMm: number): string;
  mmPerLengthCode: number;
  mmPerWidthCode: number;
}

export function seriesParts(section: SeriesSection): ToothedParts {
  const { name, pitchMm, widthsMm, pulleyTeeth, beltTeeth } = section;
  const { belt, beltInfo, nearestBelt } = toothedBelts(
    section,
    (lengthMm, widthMm) => `${section.lengthCode(lengthMm)} ${name} ${section.widthCode(widthMm)}`,
  );
  const pattern = new RegExp(`^(?:HTD)?(\\d{1,5})${name}(\\d{2,3})(P|F|TL|FTL|TLF)?$`);
  const beltCodes = new Set(stockLengthsMm(section).map((mm) => Number(section.lengthCode(mm))));

  function bushOf(teeth: number, widthMm: number): BushSize | undefined {
    const byTeeth = from(section.bushes, widthMm);
    return byTeeth && from(byTeeth, teeth);
  }

  function mount(teeth: number, widthMm: number, shaftMm: number | undefined): Mount {
    const maxBoreMm = from(section.boresMm, teeth);
    if (maxBoreMm === undefined) return unknownBore(section, teeth, shaftMm);
    if (shaftMm === undefined || shaftMm <= maxBoreMm) return { fits: true, maxBoreMm };
    const bush = bushOf(teeth, widthMm);
    const bushed = bush && bushMount(bush, shaftMm);
    if (bushed?.fits) return bushed;
    return { fits: false, maxBoreMm: Math.max(maxBoreMm, bushed?.maxBoreMm ?? 0) };
  }

  function pulleyCode(
    teeth: number,
    widthMm: number,
    flanged: boolean,
    { bush }: Pick<Mount, "bush">,
  ): string {
    const suffix = `${flanged ? " F" : ""}${bush ? " TL" : ""}`;
    // `60 XL 037` is a belt: without its P, the pulley would be quoted at that belt's price.
    const mark = suffix || (beltCodes.has(teeth) ? " P" : "");
    return `${teeth} ${name} ${section.widthCode(widthMm)}${mark}`;
  }

  function pulleyInfo(teeth: number, widthMm: number, flanged: boolean, bushed: boolean): PartInfo {
    const bush = bushed ? bushOf(teeth, widthMm) : undefined;
    const maxBoreMm = bushed
      ? bush && bushMount(bush, undefined).maxBoreMm
      : from(section.boresMm, teeth);
    return {
      code: pulleyCode(teeth, widthMm, flanged, {}) + (bushed ? " TL" : ""),
      ...pulleySizes(section, teeth),
      stock:
        pulleyTeeth.includes(teeth) &&
        widthsMm.includes(widthMm) &&
        bushed === (bush !== undefined),
      widthMm,
      flanged,
      ...(bush && { bush }),
      ...(maxBoreMm && { maxBoreMm }),
    };
  }

  return {
    boredToOrder: section.boresMm.length === 0,
    flangedDiameterMm: (teeth) => outsideDiameterMm(section, teeth) + 2 * section.flangeMm,
    nearestBelt,
    mount,
    pulleyCode,
    belt,
    stockParts: () =>
      widthsMm.flatMap((widthMm) => [
        ...beltTeeth.map((teeth) => beltInfo(teeth, widthMm)),
        ...pulleyTeeth
          .flatMap((teeth) =>
            [false, true].flatMap((bushed) =>
              [false, true].map((flanged) => pulleyInfo(teeth, widthMm, flanged, bushed)),
            ),
          )
          .filter((part) => part.stock),
      ]),
    readCode(compact, kind) {
      const [, first, width, suffix = ""] = pattern.exec(compact) ?? [];
      const number = Number(first);
      if (!(number >= 6) || !Number(width)) return undefined;
      const widthMm =
        widthsMm.find((stock) => Number(section.widthCode(stock)) === Number(width)) ??
        round(Number(width) * section.mmPerWidthCode, 2);
      // Makers round a length code up or down: 123 L and 124 L are one belt.
      const teeth = Math.round((number * section.mmPerLengthCode) / pitchMm);
      const wholeTeeth = Math.abs((teeth * pitchMm) / section.mmPerLengthCode - number) < 1 - 1e-6;
      const likeBelt = number > pulleyTeeth.at(-1)! || (wholeTeeth && beltTeeth.includes(teeth));
      if (suffix === "" && (kind ? kind === "belt" : likeBelt)) {
        return wholeTeeth ? beltInfo(teeth, widthMm) : undefined;
      }
      return pulleyInfo(number, widthMm, suffix.includes("F"), suffix.includes("TL"));
    },
  };
}
