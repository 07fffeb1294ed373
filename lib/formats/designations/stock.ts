import { readCode, stockParts, type PartInfo, type PartKind } from "@/lib/engine";

const REMEMBERED_CODES = 20_000;
const remembered = new Map<string, PartInfo | undefined>();

/** The engine's reading of a code. A list names the same sizes again and again. */
export function knownPart(code: string, kind?: PartKind): PartInfo | undefined {
  const key = kind ? kind + code : code;
  const known = remembered.get(key);
  if (known || remembered.has(key)) return known;
  if (remembered.size >= REMEMBERED_CODES) remembered.clear();
  const part = readCode(code, kind);
  remembered.set(key, part);
  return part;
}

/** What the engine's stock belts of one profile have in common. */
export interface BeltRange {
  /** Any one of them, for its pitch or its section. */
  sample: PartInfo;
  longestMm: number;
  widthsMm: Set<number>;
}

let ranges: Map<string, BeltRange> | undefined;

/** Undefined for a profile that the engine does not know. */
export function beltRange(profile: string): BeltRange | undefined {
  if (!ranges) {
    ranges = new Map();
    for (const part of stockParts()) {
      if (part.kind !== "belt") continue;
      const name = codeName(part.profile!);
      const range = ranges.get(name) ?? { sample: part, longestMm: 0, widthsMm: new Set() };
      range.longestMm = Math.max(range.longestMm, part.lengthMm!);
      range.widthsMm.add(part.widthMm!);
      ranges.set(name, range);
    }
  }
  return ranges.get(profile);
}

/** A profile as it stands in a code: that of `800 5M 15` is HTD5M. */
function codeName(profile: string): string {
  return profile.replace("HTD", "");
}

/** Taper bushes that are sold, though no pulley of the engine's takes them. */
const OTHER_BUSHES = [1215, 1310, 2525, 4030, 4535, 5040];

export function isBushSize(value: number): boolean {
  if (!(value > 1000 && value < 6000)) return false;
  return OTHER_BUSHES.includes(value) || knownPart(String(value))?.kind === "bush";
}
