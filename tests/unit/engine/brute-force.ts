/** Tries every stock pair of pulleys with every stock belt and width, with its own geometry and ratings. */
import { fixedRatioFamilies, profiles, stockParts, type Duty } from "@/lib/engine";
import { stockPulleys as htdPulleys } from "@/lib/engine/families/htd/stock";
import { stockPulleys as polyurethanePulleys } from "@/lib/engine/families/polyurethane-timing/stock";
import { rangeKw } from "./reference-ranges";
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
/**
 * Toothed: pitch, pitch less outside diameter, flange. V: groove pitch, edge, outside less datum
 * diameter. Ribbed: rib pitch, and pitch less effective diameter.
 */
// prettier-ignore
const shapes: Record<string, number[]> = {
  XL: [5.08, 0.508, 1], L: [9.525, 0.762, 1.5], H: [12.7, 1.372, 2], XH: [22.225, 2.794, 4.8], XXH: [31.75, 3.048, 6.1], "8M": [8, 1.37, 2], "14M": [14, 2.8, 4.8],
  HTD3M: [3, 0.76], HTD5M: [5, 1.14], "T2.5": [2.5, 0.55], T5: [5, 0.85], AT5: [5, 1.22], T10: [10, 1.85], AT10: [10, 1.85],
  SPZ: [12, 8, 4], SPA: [15, 10, 5.6], SPB: [19, 12.5, 7], SPC: [25.5, 17, 9.6], D: [37, 24, 16.2], E: [44.5, 29, 24],
  PJ: [2.34, 2.4], PL: [4.7, 6], PM: [9.4, 8],
};
const lists: Record<string, readonly (readonly number[])[]> = {
  ...htdPulleys,
  ...polyurethanePulleys,
};
const parts = new Map(stockParts().map((part) => [part.code, part]));
const unique = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);

function grooveOf(profile: string) {
  if (profile in shapes) return profile;
  return `SP${{ 3: "Z", 5: "B" }[profile[0]] ?? profile.replace(/^XP|X$/, "")}`;
}

const stock = fixedRatioFamilies.flatMap((family) =>
  profiles[family]
    .filter((profile) => profile !== "8V" && profile !== "PK")
    .map((profile) => {
      const groove = grooveOf(profile);
      const belts = stockParts().filter((part) => part.kind === "belt" && part.profile === profile);
      const pulleys = stockParts().filter(
        (part) => part.kind === "pulley" && part.profile === groove,
      );
      const [toothed, ribbed] = [belts[0].teeth !== undefined, family === "ribbed"];
      const shorterMm = family === "us-wedge" ? (groove === "SPZ" ? 4 : 11) : 0;
      const extra =
        { SPC: [375, 425, 475], D: [1400, 1600, 1800, 2000], E: [1400, 1600, 1800, 2000] }[
          groove
        ] ?? [];
      return {
        family,
        profile,
        toothed,
        ribbed,
        shape: shapes[groove],
        cordMm: ribbed ? shapes[groove][1] : 0,
        lengths: unique(belts.map((belt) => belt.lengthMm - shorterMm)),
        sizes:
          toothed || ribbed
            ? unique(belts.map((belt) => belt.grooves ?? belt.widthMm))
            : [1, 2, 3, 4, 5, 6, 8, 10],
        pulleys:
          toothed || ribbed
            ? unique(pulleys.map((pulley) => pulley.teeth ?? pulley.outsideDiameterMm))
            : [...datum, ...extra],
        versions: (pulley: number, size: number, flanged: boolean) =>
          pulleys.filter((part) =>
            toothed
              ? part.teeth === pulley && part.widthMm === size && part.flanged === flanged
              : part.pitchDiameterMm === pulley && part.grooves === size,
          ),
      };
    }),
);
type Stock = (typeof stock)[number];

function takesShaft(one: Stock, pulley: number, size: number, flanged: boolean, shaftMm?: number) {
  if (shaftMm === undefined) return true;
  const known = one.versions(pulley, size, flanged).filter((part) => part.maxBoreMm);
  const [pitch] = one.shape;
  if (known.length === 0)
    return (
      shaftMm <
      (one.toothed ? (pulley / Math.PI - 1) * pitch : pulley - (one.ribbed ? 4 : 2) * pitch)
    );
  return known.some((part) =>
    part.bush ? parts.has(`${part.bush}-${shaftMm}`) : shaftMm <= part.maxBoreMm,
  );
}

const listedFlangeMm = ({ profile }: Stock, teeth: number) =>
  lists[profile]?.find((row) => row[0] === teeth)[2];

function overallMm(one: Stock, pulley: number, flanged: boolean) {
  const { toothed, shape, profile } = one;
  if (!toothed) return pulley + (shape[2] ?? 0);
  const outside = (teeth: number) => (teeth * shape[0]) / Math.PI - shape[1];
  if (!flanged) return outside(pulley);
  if (!(profile in lists)) return outside(pulley) + 2 * shape[2];
  const tallest = Math.max(...lists[profile].map(([teeth, , mm = 0]) => mm - outside(teeth)));
  return listedFlangeMm(one, pulley) ?? outside(pulley) + tallest;
}

function beltsFor(duty: Duty, one: Stock, driver: number, driven: number): Found[] {
  const { family, profile, toothed, ribbed, shape, cordMm } = one;
  const [small, large] = [Math.min(driver, driven), Math.max(driver, driven)];
  const [d, D] = [small, large].map((size) => (toothed ? (size * shape[0]) / Math.PI : size));
  const rpm = (duty.driverRpm * (driver + cordMm)) / (small + cordMm);
  if (small < reference.minimumTeeth(profile, rpm)) return [];
  const [ratio, v] = [(large + cordMm) / (small + cordMm), (Math.PI * (d + cordMm) * rpm) / 60_000];
  const onSheets = ["timing", "wedge", "classical"].includes(family) || /^\d+M$/.test(profile);
  const base = onSheets ? reference.baseKw(profile, small, rpm, ratio, v) : NaN;
  const designKw = reference.designKw(family, duty, driver / driven);
  const rule = D < 3 * d ? (D + d) / 2 + d : 1.2 * D;

  const centres = one.lengths.map((length) => centreByBisection(d, D, length));
  const [min, max] = duty.centreMm
    ? [0.85 * duty.centreMm, 1.15 * duty.centreMm]
    : [rule, Math.max(1.3 * rule, centres.find((centre) => centre >= rule - 1e-9) ?? 0)];
  return one.lengths.flatMap((lengthMm, i) => {
    const centreMm = centres[i];
    if (centreMm < min - 1e-9 || centreMm > max + 1e-9) return [];
    const both =
      duty.verticalShafts === true || centreMm >= 8 * d || listedFlangeMm(one, large) > 0;
    const [overSmall, overLarge] = [overallMm(one, small, true), overallMm(one, large, both)];
    if (
      2 * centreMm <= overSmall + overLarge ||
      Math.max(overSmall, overLarge) > (duty.maxPulleyMm ?? Infinity)
    )
      return [];

    const wrapDeg = (360 / Math.PI) * Math.acos((D - d) / (2 * centreMm));
    const capacity = onSheets
      ? (size: number) =>
          base *
          reference.lengthFactor(profile, lengthMm) *
          reference.wrapFactor(family, small, wrapDeg) *
          (toothed ? reference.widthFactor(profile, size) : size)
      : rangeKw(profile, { small, rpm, ratio, v, lengthMm, wrapDeg });
    const faceMm = (size: number) =>
      toothed ? size : ribbed ? size * shape[0] : (size - 1) * shape[0] + 2 * shape[1];
    const strong = one.sizes.filter((size) => capacity(size) >= designKw - 1e-9);
    const size = (toothed ? strong : strong.slice(0, 1)).find(
      (size) =>
        (!toothed || family === "polyurethane-timing" || size < d) &&
        faceMm(size) <= (duty.maxWidthMm ?? Infinity) + 1e-9 &&
        takesShaft(one, driver, size, both || driver <= driven, duty.driverShaftMm) &&
        takesShaft(one, driven, size, both || driver > driven, duty.drivenShaftMm),
    );
    if (size === undefined) return [];
    return [
      {
        key: [profile, driver, driven, lengthMm, size].join("_"),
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
        const rpm = (duty.driverRpm * (driver + one.cordMm)) / (driven + one.cordMm);
        if (100 * Math.abs(rpm / duty.drivenRpm - 1) <= duty.speedTolerancePct + 1e-9)
          found.push(...beltsFor(duty, one, driver, driven));
      }
    }
  }
  return found;
}
