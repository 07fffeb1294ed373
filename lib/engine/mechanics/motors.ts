import type { Service } from "../base/duty";

type Row = readonly [kw: number, shaftMm: number, radialLoadN: number, minPulleyMm?: number];

/**
 * IEC cage motors of two, four and six poles, at 50 or 60 Hz. Shafts are from Motive's Delphi
 * catalogue. Radial loads, at mid shaft end on ball bearings, are Valiadis's, or SEW-Eurodrive's for
 * the frames that it lacks. The smallest pulley is an outside diameter: NEMA MG 1's, times 1.2 for 50 Hz.
 */
// prettier-ignore
const motors: { fromRpm: number; toRpm: number; rows: Row[] }[] = [
  { fromRpm: 2600, toRpm: 3600, rows: [[0.18, 11, 300], [0.25, 11, 300], [0.37, 14, 400], [0.55, 14, 400, 67], [0.75, 19, 590, 67], [1.1, 19, 590, 67], [1.5, 24, 660, 73], [2.2, 24, 660, 73], [3, 28, 910, 73], [4, 28, 980, 91], [5.5, 38, 1900, 91], [7.5, 38, 1900, 91], [9.2, 38, 1900, 116], [11, 42, 2470, 116], [15, 42, 2470, 134], [18.5, 42, 2470, 134], [22, 48, 2790], [30, 55, 3690], [37, 55, 3690], [45, 55, 3690], [55, 60, 4660], [75, 65, 5000], [90, 65, 5000], [110, 65, 5000], [132, 65, 5000], [160, 65, 5000], [200, 65, 5000]] },
  { fromRpm: 1250, toRpm: 1800, rows: [[0.18, 11, 300], [0.25, 14, 400], [0.37, 14, 400], [0.55, 19, 580, 67], [0.75, 19, 580, 67], [1.1, 24, 660, 73], [1.5, 24, 660, 73], [2.2, 28, 1290, 73], [3, 28, 1290, 91], [4, 28, 1400, 91], [5.5, 38, 1910, 91], [7.5, 38, 1910, 116], [9.2, 38, 1910, 134], [11, 42, 2450, 134], [15, 42, 2450, 134], [18.5, 48, 2740, 134], [22, 48, 2740, 158], [30, 55, 4590, 183], [37, 60, 4590, 207], [45, 60, 4590, 226], [55, 65, 4590, 262], [75, 75, 5150, 262], [90, 75, 5150, 320], [110, 80, 5700, 320], [132, 80, 5700], [160, 80, 5700], [200, 80, 5700]] },
  { fromRpm: 850, toRpm: 1200, rows: [[0.18, 14, 400], [0.25, 14, 400], [0.37, 19, 660], [0.55, 19, 660, 67], [0.75, 24, 750, 73], [1.1, 24, 750, 73], [1.5, 28, 1510, 73], [2.2, 28, 1600, 91], [3, 38, 2190, 91], [4, 38, 2190, 116], [5.5, 38, 2190, 116], [7.5, 42, 2790, 134], [11, 42, 2790, 134], [15, 48, 3120, 158], [18.5, 55, 5220, 183], [22, 55, 5220, 207], [30, 60, 5220, 207], [37, 65, 5220, 250], [45, 75, 6300, 250], [55, 75, 6300, 305], [75, 80, 6700, 305], [90, 80, 6700, 366], [110, 80, 6700, 396], [132, 80, 6700]] },
];

function rowOf(kw: number, rpm: number): Row | undefined {
  const rows = motors.find(({ fromRpm, toRpm }) => rpm >= fromRpm && rpm <= toRpm)?.rows;
  return rows?.find((row) => kw <= row[0]);
}

/** The usual shaft of a standard motor. A hint only. */
export function usualMotorShaftMm(kw: number, rpm: number): number | undefined {
  return rowOf(kw, rpm)?.[1];
}

/** What a standard motor's shaft and bearings allow. Nothing is known of other prime movers. */
export function motorLimits({ primeMover, motorKw, driverRpm }: Service): {
  radialLoadN?: number;
  minPulleyMm?: number;
} {
  const row = primeMover.startsWith("cage-") ? rowOf(motorKw, driverRpm) : undefined;
  return { radialLoadN: row?.[2], minPulleyMm: row?.[3] };
}
