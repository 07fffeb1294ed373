import type { PartInfo, Shelf, ShelfItem } from "./base/stock";
import { allFamilies } from "./catalogue";
import { makeStock, shelfKey, type HeldPart } from "./fixed-ratio/stock";
import { readCode } from "./part-codes";

/** `150-5M-15` is a pulley in our spelling, though whoever types it means the belt. */
function partOf(code: string): PartInfo | undefined {
  const part = readCode(code);
  const pulley = part && part.code !== code ? readCode(code, "pulley") : undefined;
  return pulley?.code === code ? pulley : part;
}

/** Sorts what a distributor sells by profile, once, for any number of searches. Unknown codes are passed over. */
export function makeShelf(items: Iterable<ShelfItem>): Shelf {
  const groups = new Map<string, HeldPart[]>();
  for (const { code, bushes, grade } of items) {
    const part = partOf(code);
    if (!part?.profile || part.widthMm === undefined) continue;
    const name = `${part.kind} ${part.profile}`;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push({ ...part, bushes, grade });
  }
  const held = (name: string): HeldPart[] => groups.get(name) ?? [];
  return new Map(
    allFamilies
      .flatMap((family) => family.fixedRatio)
      .flatMap((profile) => [profile, profile.inUsPulleys ?? []].flat())
      .map((profile) => [
        shelfKey(profile),
        makeStock(profile, held(`belt ${profile.name}`), held(`pulley ${profile.pulleyProfile}`)),
      ]),
  );
}
