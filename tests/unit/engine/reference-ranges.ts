/** The ratings of the cogged, US, ribbed and fine-pitch belts, written a second time. NaN is no rating. */
import { printedWatts } from "@/lib/engine/families/htd/ratings";
import { lerp, lookUp } from "./reference-ratings";

/** C1 to C4, three ratio add-ons, the range of diameters, top rpm, L0 and k. */
// prettier-ignore
const rows: Record<string, number[]> = {
  SPZ: [0.0440799, 1.50629, 9.81361e-9, 0.00539012, 0.0926, 0.1314, 0.1611, 63, 200, 8400, 1600, 0.42],
  SPB: [0.118255, 7.70538, 2.71759e-8, 0.0139034, 0.4737, 0.6724, 0.8244, 140, 400, 5500, 3550, 0.37],
  XPZ: [0.0518668, 1.30101, 7.09815e-9, 0.00786066, 0.08, 0.1134, 0.1393, 56, 200, 8400, 1600, 0.42],
  XPA: [0.0765857, 3.08111, 1.30202e-8, 0.00798162, 0.1894, 0.2689, 0.3296, 71, 280, 7000, 2500, 0.39],
  XPB: [0.109244, 6.6549, 1.96521e-8, 0.00691527, 0.4091, 0.5807, 0.712, 112, 400, 6000, 3550, 0.37],
  XPC: [0.149764, 11.415, 3.63558e-8, 0.00537338, 0.7018, 0.9959, 1.2212, 180, 710, 3500, 5600, 0.34],
  ZX: [0.023611, 0.33027, 2.97019e-9, 0.00514614, 0.0255, 0.0369, 0.0571, 40, 112, 8400, 822, 0.5],
  AX: [0.0584148, 1.48121, 1.00088e-8, 0.01191, 0.1149, 0.1654, 0.2566, 63, 180, 6000, 1730, 0.5],
  BX: [0.0814208, 2.2746, 1.41025e-8, 0.0161963, 0.1762, 0.2542, 0.394, 90, 280, 5000, 2280, 0.5],
  CX: [0.129039, 4.27924, 2.41144e-8, 0.0246694, 0.3314, 0.4781, 0.7412, 140, 630, 3500, 3808, 0.5],
  PJ: [0.0045277, 0.064136, 1.0365e-9, 0.00064244, 0.0014, 0.005, 0.0062, 20, 150, 10000, 1600, 0.43],
  PL: [0.021334, 0.66279, 4.1577e-9, 0.0031406, 0.0174, 0.05, 0.0654, 75, 355, 5000, 3150, 0.36],
  PM: [0.073295, 4.9882, 1.7076e-8, 0.010611, 0.1294, 0.3722, 0.49, 180, 600, 2900, 6100, 0.34],
};
const standsFor: Record<string, string> = { "3V": "SPZ", "5V": "SPB", "3VX": "XPZ", "5VX": "XPB" };
/** The share taken, and the rated lengths. */
const ribbed: Record<string, number[]> = {
  PJ: [0.95, 450, 2500],
  PL: [0.95, 1250, 6300],
  PM: [0.93, 2000, 16_000],
};
/** The longest belt that Optibelt lists in the section whose row a US belt takes. */
const longest: Record<string, number> = { "3V": 3550, "5V": 8000, "3VX": 3550, "5VX": 3550 };
// prettier-ignore
const teeth: Record<string, number[]> = {
  "T2.5": [9.028, 1.2165, 70.2, 10], T5: [24.02, 3.388, 99.5, 10], T10: [50.5, 8.25, 100, 12], AT5: [35.29, 6.881, 332.1, 15], AT10: [73.5, 15.962, 286.1, 15],
};

export interface Running {
  small: number;
  rpm: number;
  ratio: number;
  v: number;
  lengthMm: number;
  wrapDeg: number;
}

function modelKw(profile: string, { small, rpm, ratio, v, lengthMm, wrapDeg }: Running) {
  const [c1, c2, c3, c4, a1, a2, a3, minMm, maxMm, topRpm, l0, k] =
    rows[standsFor[profile] ?? profile];
  const level = (d: number) => {
    const x = (d * rpm) / 1000;
    return x * (c1 - c2 / d - c3 * x ** 2 - c4 * Math.log10(x));
  };
  const added = [0, a1, a2, a3][[1.06, 1.27, 1.58].filter((from) => ratio >= from - 1e-9).length];
  const kw = Math.min(level(small), level(Math.min(small, maxMm))) + (added * rpm) / 1000;
  const length = 1 + k * Math.log10(Math.min(lengthMm, longest[profile] ?? Infinity) / l0);
  if (small < minMm || rpm > topRpm) return NaN;
  if (profile in ribbed) {
    const [take, from, to] = ribbed[profile];
    if (small > maxMm || v > 27 || lengthMm < from || lengthMm > to) return NaN;
    return (
      take *
      kw *
      length *
      lerp(
        [91, 110, 120, 125, 130, 139, 160, 180],
        [0.68, 0.76, 0.8, 0.81, 0.84, 0.87, 0.94, 1],
        wrapDeg,
      )
    );
  }
  if (v > (/^.X$/.test(profile) ? 30 : 42)) return NaN;
  // prettier-ignore
  const arc = lerp([0, 0.15, 0.2, 0.45, 0.65, 0.8, 0.95, 1, 1.1, 1.25, 1.35, 1.4, 1.6], [1, 1, 0.99, 0.98, 0.97, 0.96, 0.95, 0.94, 0.93, 0.91, 0.9, 0.88, 0.83], 2 * Math.cos((wrapDeg * Math.PI) / 360));
  return kw * length * arc;
}

/** The whole drive's capacity, at a width or a number of belts or ribs. */
export function rangeKw(profile: string, running: Running): (size: number) => number {
  const { small, rpm, v, lengthMm, wrapDeg } = running;
  const inMesh = Math.floor((small * wrapDeg) / 360 + 1e-7);
  if (profile in teeth) {
    const [a, b, c, fewest] = teeth[profile];
    const rated = small >= fewest && rpm <= 10_000 && v <= (profile.endsWith("10") ? 60 : 80);
    const perCm = rated ? 0.99 * (a - b * Math.log(1 + rpm / c)) * Math.min(inMesh, 12) : NaN;
    // The cords of every other width are stronger than its teeth.
    return (mm) => (Math.min((perCm * mm) / 10, mm === 4 ? 39 : Infinity) * v) / 1000;
  }
  if (profile === "HTD3M" || profile === "HTD5M") {
    const fine = profile === "HTD3M";
    const band = (fine ? [190, 260, 400, 600] : [440, 555, 800, 1100]).filter(
      (end) => lengthMm > end,
    ).length;
    const watts =
      0.97 *
      lookUp(printedWatts[profile], small, rpm) *
      (0.8 + 0.1 * band) *
      Math.min(1, 0.2 * (inMesh - 1));
    return (mm) => (watts * { 6: 0.61, 9: 1, 15: 1.87, 25: 3.4 }[mm]) / 1000;
  }
  const kw = modelKw(profile, running);
  return (count) => kw * count;
}
