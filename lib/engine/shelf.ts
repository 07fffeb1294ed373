import type { Shelf, ShelfItem } from "./base/types";
import { allFamilies } from "./catalogue";
import { makeStock, type HeldPart } from "./fixed-ratio/stock";
import { readCode } from "./part-codes";

/** Sorts what a distributor sells by profile, once, for any number of searches. Unknown codes are passed over. */
export function makeShelf(items: Iterable<ShelfItem>): Shelf {
  const groups = new Map<string, HeldPart[]>();
  for (const { code, bushes, grade } of items) {
    const part = readCode(code);
    if (!part?.profile) continue;
    const name = `${part.kind} ${part.profile}`;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push({ ...part, bushes, grade });
  }
  const held = (name: string): HeldPart[] => groups.get(name) ?? [];
  return new Map(
    allFamilies
      .flatMap((family) => family.fixedRatio)
      .map((profile) => [
        profile.name,
        makeStock(profile, held(`belt ${profile.name}`), held(`pulley ${profile.pulleyProfile}`)),
      ]),
  );
}
