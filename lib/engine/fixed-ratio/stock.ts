import type { BeltGrade, HeldPulley, PartInfo, Shelf, ShelfItem, Stock } from "../base/stock";
import { bushMount, type Mount } from "../mechanics/bushes";
import { sortedSet } from "../mechanics/tables";
import { runningLengthMm, type FixedProfile } from "./profile";

export type HeldPart = PartInfo & Omit<ShelfItem, "code">;

/** A profile's series, with the belts and pulleys of a shelf among them. */
export function makeStock(profile: FixedProfile, belts: HeldPart[], pulleys: HeldPart[]): Stock {
  const grades = new Map<number, Map<number, BeltGrade>>();
  for (const belt of belts) {
    const lengthMm = runningLengthMm(profile, belt);
    const bySize = grades.get(lengthMm) ?? new Map<number, BeltGrade>();
    const size = profile.sizedBy === "belts" ? 1 : (belt.grooves ?? belt.widthMm!);
    grades.set(lengthMm, bySize.set(size, belt.grade ?? {}));
  }
  const held: Stock["held"] = new Map();
  for (const pulley of pulleys) {
    const extent = pulley.teeth ?? pulley.pitchDiameterMm!;
    const bySize = held.get(extent) ?? new Map<number, HeldPulley[]>();
    const size = pulley.grooves ?? pulley.widthMm!;
    // By code, so that a plain bore comes before its taper-bush version.
    const versions = [...(bySize.get(size) ?? []), pulley].sort(
      (a, b) => a.code.length - b.code.length,
    );
    held.set(extent, bySize.set(size, versions));
  }
  const heldSizes = [...held.values()].flatMap((bySize) => [...bySize.keys()]);
  const lengthsMm = sortedSet([...profile.lengthsMm, ...grades.keys()]);
  const extents = sortedSet([...profile.pulleys, ...held.keys()]);
  const sizes = sortedSet([...profile.sizes, ...heldSizes]).filter((size) =>
    profile.sizeFactor(size),
  );
  const heldBelts = lengthsMm.map((lengthMm) => {
    const held = grades.get(lengthMm);
    return held && { listed: profile.lengthsMm.includes(lengthMm), grades: held };
  });
  const lengthFactors = profile.ratings.map((rating) =>
    Float64Array.from(lengthsMm, (mm) => rating.lengthFactor(mm) ?? NaN),
  );
  return {
    pulleys: extents,
    rims: extents.map(profile.rim),
    sizes,
    sizeFactors: Float64Array.from(sizes, (size) => profile.sizeFactor(size)!),
    lengthFactors,
    bestLengthFactor: Math.max(
      ...lengthFactors.map((factors) =>
        factors.reduce((best, factor) => Math.max(best, factor || 0), 0),
      ),
    ),
    lengthsMm: Float64Array.from(lengthsMm),
    heldBelts: grades.size > 0 ? heldBelts : [],
    held,
  };
}

const series = new Map<FixedProfile, Stock>();

export function shelfKey({ name, pulleyProfile }: FixedProfile): string {
  return `${name} ${pulleyProfile}`;
}

export function stockOf(profile: FixedProfile, shelf?: Shelf): Stock {
  if (shelf) return shelf.get(shelfKey(profile))!;
  let stock = series.get(profile);
  if (!stock) series.set(profile, (stock = makeStock(profile, [], [])));
  return stock;
}

/** A measured length is that of a stock belt when it is this near. */
const SAME_LENGTH_MM = 0.75;

/** Undefined when the shelf does not hold that belt. */
export function heldGrade(
  profile: FixedProfile,
  { heldBelts, lengthsMm }: Stock,
  lengthMm: number,
  size: number,
): BeltGrade | undefined {
  const belt = heldBelts.find(
    (held, i) => held && Math.abs(lengthsMm[i]! - lengthMm) <= SAME_LENGTH_MM,
  );
  return belt?.grades.get(profile.sizedBy === "belts" ? 1 : size);
}

/** Written out, since a search makes thousands and a spread is many times slower. */
const coded = ({ fits, maxBoreMm, bush }: Mount, code: string): Mount => ({
  fits,
  maxBoreMm,
  bush,
  code,
});

/** How a pulley goes on its shaft: as the shelf has it, else as the maker's range does. */
export function mountOf(
  profile: FixedProfile,
  stock: Stock,
  pulley: number,
  size: number,
  flanged: boolean,
  shaftMm: number | undefined,
): Mount {
  const usual = profile.mount(pulley, size, shaftMm, flanged);
  const versions = stock.held.size > 0 && stock.held.get(pulley)?.get(size);
  if (!versions) return usual;
  let refused: Mount | undefined;
  for (const version of versions) {
    const { code, bushes, bush, maxBoreMm } = version;
    if ((version.flanged ?? flanged) !== flanged) continue;
    if (bushes?.length) {
      for (const stated of bushes) {
        const mount = coded(bushMount(stated, shaftMm), code);
        if (mount.fits) return mount;
        refused ??= mount;
      }
    } else {
      const fits = maxBoreMm === undefined ? usual.fits : (shaftMm ?? 0) <= maxBoreMm;
      const mount = bush ? bushMount(bush, shaftMm) : { fits, maxBoreMm };
      if (mount.fits) return coded(mount, code);
    }
  }
  return refused ?? usual;
}
