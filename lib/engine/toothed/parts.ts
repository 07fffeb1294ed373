import type { Belt, PartInfo } from "../base/types";
import type { FixedProfile } from "../fixed-ratio/profile";
import { bushMount, type BushSize, type Mount } from "../mechanics/bushes";
import { from, nearest, round } from "../mechanics/tables";
import type { ToothedSection } from "./section";

type Parts = Pick<
  FixedProfile,
  "mount" | "pulleyCode" | "belt" | "stockParts" | "readCode" | "nearestBelt"
>;

export function pitchDiameterMm(section: ToothedSection, teeth: number): number {
  return (teeth * section.pitchMm) / Math.PI;
}

export function stockLengthsMm(section: ToothedSection): number[] {
  return section.beltTeeth.map((teeth) => round(teeth * section.pitchMm, 3));
}

/** Codes, bores and stock of one toothed section. */
export function toothedParts(section: ToothedSection): Parts {
  const { name, family, pitchMm, widthsMm, pulleyTeeth, beltTeeth } = section;
  const pattern = new RegExp(`^(?:HTD)?(\\d{1,5})${name}(\\d{2,3})(P|F|TL|FTL|TLF)?$`);
  const beltCodes = new Set(stockLengthsMm(section).map((mm) => Number(section.lengthCode(mm))));

  function bushOf(teeth: number, widthMm: number): BushSize | undefined {
    const byTeeth = from(section.bushes, widthMm);
    return byTeeth && from(byTeeth, teeth);
  }

  function mount(teeth: number, widthMm: number, shaftMm: number | undefined): Mount {
    const maxBoreMm = from(section.boresMm, teeth);
    if (maxBoreMm === undefined)
      return { fits: (shaftMm ?? 0) < pitchDiameterMm(section, teeth) - pitchMm };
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

  function belt(lengthMm: number, widthMm: number): Belt {
    const code = `${section.lengthCode(lengthMm)} ${name} ${section.widthCode(widthMm)}`;
    return { code, lengthMm, widthMm, count: 1, teeth: Math.round(lengthMm / pitchMm), pitchMm };
  }

  function beltInfo(teeth: number, widthMm: number): PartInfo {
    const { code, lengthMm } = belt(round(teeth * pitchMm, 3), widthMm);
    const stock = beltTeeth.includes(teeth) && widthsMm.includes(widthMm);
    return { code, kind: "belt", family, profile: name, stock, teeth, pitchMm, widthMm, lengthMm };
  }

  function pulleyInfo(teeth: number, widthMm: number, flanged: boolean, bushed: boolean): PartInfo {
    const bush = bushed ? bushOf(teeth, widthMm) : undefined;
    const maxBoreMm = bushed
      ? bush && bushMount(bush, undefined).maxBoreMm
      : from(section.boresMm, teeth);
    const diameterMm = pitchDiameterMm(section, teeth);
    return {
      code: pulleyCode(teeth, widthMm, flanged, {}) + (bushed ? " TL" : ""),
      kind: "pulley",
      family,
      profile: name,
      stock:
        pulleyTeeth.includes(teeth) &&
        widthsMm.includes(widthMm) &&
        bushed === (bush !== undefined),
      teeth,
      pitchMm,
      widthMm,
      pitchDiameterMm: round(diameterMm, 2),
      outsideDiameterMm: round(diameterMm - section.pitchLineMm, 2),
      flanged,
      ...(bush && { bush }),
      ...(maxBoreMm && { maxBoreMm }),
    };
  }

  return {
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
    // The tooth and back heights are not published, so any measured length counts as the pitch length.
    nearestBelt({ lengthMm, widthMm = 0 }) {
      return beltInfo(nearest(beltTeeth, lengthMm / pitchMm), nearest(widthsMm, widthMm));
    },
  };
}
