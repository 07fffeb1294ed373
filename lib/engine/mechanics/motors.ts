import { upTo, type Bands } from "./tables";

// prettier-ignore
const fourPole: Bands = [[0.18, 11], [0.37, 14], [0.75, 19], [1.5, 24], [4, 28], [9.2, 38], [15, 42], [22, 48], [30, 55], [45, 60], [55, 65], [90, 75], [200, 80]];
// prettier-ignore
const twoPole: Bands = [[0.25, 11], [0.55, 14], [1.1, 19], [2.2, 24], [4, 28], [9.2, 38], [18.5, 42], [22, 48], [45, 55], [55, 60], [200, 65]];

/** The usual IEC shaft of a two- or four-pole motor at 50 or 60 Hz. A hint only. */
export function usualMotorShaftMm(kw: number, rpm: number): number | undefined {
  if (rpm >= 1250 && rpm <= 1800) return upTo(fourPole, kw);
  if (rpm >= 2600 && rpm <= 3600) return upTo(twoPole, kw);
  return undefined;
}
