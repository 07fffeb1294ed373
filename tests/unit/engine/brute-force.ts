/** Tries every stock pair of pulleys with every stock belt and width, with its own geometry and ratings. */
import { profiles, stockParts, type Duty } from "@/lib/engine";
import * as reference from "./reference-ratings";

export interface Found {
  key: string;
  centreMm: number;
  capacityKw: number;
  designKw: number;
}

/** Straight strands plus the two arcs. */
export function lengthAt(d: number, D: number, centre: number) {
  const wrap = 2 * Math.acos((D - d) / (2 * centre));
  return 2 * centre * Math.sin(wrap / 2) + (wrap * d + (2 * Math.PI - wrap) * D) / 2;
}

function centreByBisection(d: number, D: number, length: number) {
  let [low, high] = [(D - d) / 2, length];
  for (let i = 0; i < 50; i++) {
    const middle = (low + high) / 2;
    if (lengthAt(d, D, middle) < length) low = middle;
    else high = middle;
  }
  return low;
}

// prettier-ignore
const datum = [50, 56, 63, 67, 71, 75, 80, 85, 90, 95, 100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300, 315, 335, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1250];
/** Toothed: pitch, pitch less outside diameter, flange. V: groove pitch, edge, outside less datum diameter. */
// prettier-ignore
const shapes: Record<string, [number, number, number]> = {
  XL: [5.08, 0.508, 1], L: [9.525, 0.762, 1.5], H: [12.7, 1.372, 2], XH: [22.225, 2.794, 4.8], XXH: [31.75, 3.048, 6.1], "8M": [8, 1.37, 2], "14M": [14, 2.8, 4.8],
  SPZ: [12, 8, 4], SPA: [15, 10, 5.6], SPB: [19, 12.5, 7], SPC: [25.5, 17, 9.6], D: [37, 24, 16.2], E: [44.5, 29, 24],
};
const parts = new Map(stockParts().map((part) => [part.code, part]));
const unique = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);

const stock = (["timing", "htd", "wedge", "classical"] as const).flatMap((family) =>
  profiles[family].map((profile) => {
    const toothed = family === "timing" || family === "htd";
    const groove = profile in shapes ? profile : `SP${profile}`;
    const belts = stockParts().filter((part) => part.kind === "belt" && part.profile === profile);
    const pulleys = stockParts().filter(
      (part) => part.kind === "pulley" && part.profile === groove,
    );
    return {
      family,
      profile,
      toothed,
      shape: shapes[groove]!,
      lengths: unique(belts.map((belt) => belt.lengthMm!)),
      sizes: toothed ? unique(belts.map((belt) => belt.widthMm!)) : [1, 2, 3, 4, 5, 6, 8, 10],
      pulleys: toothed
        ? unique(pulleys.map((pulley) => pulley.teeth!))
        : [
            ...datum,
            ...(groove === "SPC" ? [375, 425, 475] : []),
            ...("DE".includes(profile) ? [1400, 1600, 1800, 2000] : []),
          ],
      versions: (pulley: number, size: number) =>
        pulleys.filter((part) =>
          toothed
            ? part.teeth === pulley && part.widthMm === size
            : part.pitchDiameterMm === pulley && part.grooves === size,
        ),
    };
  }),
);
type Stock = (typeof stock)[number];

function takesShaft(
  { versions, toothed, shape }: Stock,
  pulley: number,
  size: number,
  shaftMm?: number,
) {
  if (shaftMm === undefined) return true;
  const known = versions(pulley, size).filter((part) => part.maxBoreMm);
  if (known.length === 0)
    return shaftMm < (toothed ? (pulley / Math.PI - 1) * shape[0] : pulley - 2 * shape[0]);
  return known.some((part) =>
    part.bush ? parts.has(`${part.bush}-${shaftMm}`) : shaftMm <= part.maxBoreMm!,
  );
}

function beltsFor(duty: Duty, one: Stock, driver: number, driven: number): Found[] {
  const { family, profile, toothed, shape } = one;
  const [small, large] = [Math.min(driver, driven), Math.max(driver, driven)];
  const [d, D] = [small, large].map((size) => (toothed ? (size * shape[0]) / Math.PI : size)) as [
    number,
    number,
  ];
  const rpm = (duty.driverRpm * driver) / small;
  if (small < reference.minimumTeeth(profile, rpm)) return [];
  const base = reference.baseKw(profile, small, rpm, large / small, (Math.PI * d * rpm) / 60_000);
  const designKw = reference.designKw(family, duty, driver / driven);
  const rule = D < 3 * d ? (D + d) / 2 + d : 1.2 * D;

  const centres = one.lengths.map((length) => centreByBisection(d, D, length));
  const [min, max] = duty.centreMm
    ? [0.85 * duty.centreMm, 1.15 * duty.centreMm]
    : [rule, Math.max(1.3 * rule, centres.find((centre) => centre >= rule - 1e-9) ?? 0)];
  return one.lengths.flatMap((length, i) => {
    const centreMm = centres[i]!;
    if (centreMm < min - 1e-9 || centreMm > max + 1e-9) return [];
    const bothFlanged = duty.verticalShafts || centreMm >= 8 * d;
    const overSmall = toothed ? d - shape[1] + 2 * shape[2] : d + shape[2];
    const overLarge = toothed ? D - shape[1] + (bothFlanged ? 2 * shape[2] : 0) : D + shape[2];
    if (
      2 * centreMm <= overSmall + overLarge ||
      Math.max(overSmall, overLarge) > (duty.maxPulleyMm ?? Infinity)
    )
      return [];

    const wrapDeg = (360 / Math.PI) * Math.acos((D - d) / (2 * centreMm));
    const unitKw =
      base * reference.lengthFactor(profile, length) * reference.wrapFactor(family, small, wrapDeg);
    const capacity = (size: number) =>
      unitKw * (toothed ? reference.widthFactor(profile, size) : size);
    const strong = one.sizes.filter((size) => base > 0 && capacity(size) >= designKw - 1e-9);
    const size = (toothed ? strong : strong.slice(0, 1)).find(
      (size) =>
        (!toothed || size < d) &&
        (toothed ? size : (size - 1) * shape[0] + 2 * shape[1]) <= (duty.maxWidthMm ?? Infinity) &&
        takesShaft(one, driver, size, duty.driverShaftMm) &&
        takesShaft(one, driven, size, duty.drivenShaftMm),
    );
    if (size === undefined) return [];
    return [
      {
        key: [profile, driver, driven, length, size].join("_"),
        centreMm,
        capacityKw: capacity(size),
        designKw,
      },
    ];
  });
}

export function bruteForce(duty: Duty): Found[] {
  const found: Found[] = [];
  for (const one of stock) {
    for (const driver of one.pulleys) {
      for (const driven of one.pulleys) {
        const errorPct = 100 * Math.abs((duty.driverRpm * driver) / driven / duty.drivenRpm! - 1);
        if (errorPct <= duty.speedTolerancePct + 1e-9)
          found.push(...beltsFor(duty, one, driver, driven));
      }
    }
  }
  return found;
}
