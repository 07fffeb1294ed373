import type { PartInfo } from "../base/stock";
import { range } from "./tables";

/** Smallest and largest bore of each taper bush, mm. */
// prettier-ignore
const bores = {
  "1008": [10, 25], "1108": [10, 28], "1210": [11, 32], "1610": [14, 42], "1615": [14, 42],
  "2012": [14, 50], "2517": [16, 60], "3020": [25, 75], "3030": [35, 75], "3525": [35, 90],
  "3535": [35, 90], "4040": [40, 100], "4545": [55, 110], "5050": [70, 125],
} as const;

/** What each screw of a taper bush is tightened to, in Nm (Sati's catalogue). */
// prettier-ignore
const screwTorquesNm: Record<string, number> = {
  "1008": 5.6, "1108": 5.6, "1210": 19.6, "1215": 19.6, "1610": 19.6, "1615": 19.6, "2012": 30.4,
  "2517": 48, "3020": 90, "3030": 90, "3525": 112, "3535": 112, "4030": 169, "4040": 169,
  "4545": 192, "5040": 271, "5050": 271,
};

export function screwTorqueNm(bush: string): number | undefined {
  return screwTorquesNm[bush];
}

const boresByBush = new Map(Object.entries(bores));

export type BushSize = keyof typeof bores;

/** How a pulley goes on its shaft. With no `maxBoreMm`, the bore is not known. */
export interface Mount {
  fits: boolean;
  maxBoreMm?: number;
  bush?: string;
  /** Set when the pulley is one that has its own code already: on the shelf, or in a saved drive. */
  code?: string;
}

export function bushMount(bush: string, shaftMm: number | undefined): Mount {
  const mm = boresByBush.get(bush);
  const fits = !mm || shaftMm === undefined || (shaftMm >= mm[0] && shaftMm <= mm[1]);
  return { fits, maxBoreMm: mm?.[1], bush };
}

/** Without a shaft the code is the bush's size alone, and its bore is still to be stated. */
export function bushCode(bush: string, boreMm: number | undefined): string {
  return boreMm === undefined ? bush : `${bush}-${boreMm}`;
}

function bushInfo(bush: BushSize, boreMm?: number): PartInfo {
  const stock = Number.isInteger(boreMm ?? 0);
  const info: PartInfo = { code: bushCode(bush, boreMm), kind: "bush", stock, bush };
  return { ...info, ...(boreMm && { boreMm }), maxBoreMm: bores[bush][1] };
}

export function stockBushes(): PartInfo[] {
  return (Object.keys(bores) as BushSize[]).flatMap((bush) => [
    bushInfo(bush),
    ...range(bores[bush][0], bores[bush][1]).map((boreMm) => bushInfo(bush, boreMm)),
  ]);
}

export function readBushCode(compact: string): PartInfo | undefined {
  const [, bush, bore] = /^(?:TB|TL)?(\d{4})(?:[X/]?([1-9][\d.]*)(?:MM)?)?$/.exec(compact) ?? [];
  if (bush === undefined || !(bush in bores)) return undefined;
  const boreMm = bore === undefined ? undefined : Number(bore);
  return bushMount(bush, boreMm).fits ? bushInfo(bush as BushSize, boreMm) : undefined;
}
