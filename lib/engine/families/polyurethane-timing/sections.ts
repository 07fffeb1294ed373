import type { Bands } from "../../mechanics/tables";
import { stockLengths } from "./stock";

export interface PolyurethaneData {
  name: keyof typeof stockLengths;
  pitchMm: number;
  pitchLineMm: number;
  kgPerMPerMm: number;
  /** a, b and c of the force that one tooth carries per centimetre of width: a − b ln(1 + n / c). */
  tooth: [number, number, number];
  /** Without an idler, and with one on the belt's back. */
  fewestTeeth: [number, number];
  idlersMm: { inside: number; outside: number };
  maxSpeedMs: number;
  /** By belt width, the pull that the cords allow in newtons. */
  cordLimits: Bands;
  /** The belt widths that have stock pulleys. */
  pulleyWidths: [beltMm: number, overallMm: number, fromTeeth?: number][];
}

/** Standard endless Synchroflex belts with steel cords, from Mulco's catalogue. */
// prettier-ignore
export const polyurethaneSections: PolyurethaneData[] = [
  {
    name: "T2.5", pitchMm: 2.5, pitchLineMm: 0.55, kgPerMPerMm: 0.0015, tooth: [9.028, 1.2165, 70.2],
    fewestTeeth: [10, 18], idlersMm: { inside: 15, outside: 15 }, maxSpeedMs: 80,
    cordLimits: [[4, 39], [6, 65], [10, 117]],
    pulleyWidths: [[6, 16]],
  },
  {
    name: "T5", pitchMm: 5, pitchLineMm: 0.85, kgPerMPerMm: 0.0024, tooth: [24.02, 3.388, 99.5],
    fewestTeeth: [10, 15], idlersMm: { inside: 30, outside: 30 }, maxSpeedMs: 80,
    cordLimits: [[6, 180], [10, 330], [16, 570], [25, 930], [50, 1920]],
    pulleyWidths: [[10, 21], [16, 27], [25, 36]],
  },
  {
    name: "AT5", pitchMm: 5, pitchLineMm: 1.22, kgPerMPerMm: 0.0034, tooth: [35.29, 6.881, 332.1],
    fewestTeeth: [15, 20], idlersMm: { inside: 25, outside: 60 }, maxSpeedMs: 80,
    cordLimits: [[10, 700], [16, 1260], [25, 2030], [32, 2660], [50, 4200]],
    pulleyWidths: [[10, 21], [16, 27], [25, 36]],
  },
  {
    name: "T10", pitchMm: 10, pitchLineMm: 1.85, kgPerMPerMm: 0.0048, tooth: [50.5, 8.25, 100],
    fewestTeeth: [12, 20], idlersMm: { inside: 60, outside: 60 }, maxSpeedMs: 60,
    cordLimits: [[16, 1200], [25, 2000], [32, 2700], [50, 4300]],
    pulleyWidths: [[16, 31], [25, 40], [32, 47, 18], [50, 66, 18]],
  },
  {
    name: "AT10", pitchMm: 10, pitchLineMm: 1.85, kgPerMPerMm: 0.0063, tooth: [73.5, 15.962, 286.1],
    fewestTeeth: [15, 25], idlersMm: { inside: 50, outside: 120 }, maxSpeedMs: 60,
    cordLimits: [[16, 2000], [25, 3500], [32, 4750], [50, 7750], [75, 12000], [100, 16000]],
    pulleyWidths: [[16, 31], [25, 40], [32, 47, 18], [50, 66, 18]],
  },
];
