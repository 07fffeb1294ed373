import type { Candidate } from "../mechanics/candidate";

/** It may give undefined for a candidate that is plainly no lower than `below`. */
export type Measure = (candidate: Candidate, below?: number) => number | undefined;

export const price: Measure = (candidate) => candidate.price();

/** Of the box that a drive fits in. */
export const volumeMm3: Measure = (candidate, below = Infinity) => {
  const { overhangMm, largestMm, widthMm } = candidate.pulleys;
  if ((candidate.match.leastCentreMm + overhangMm) * largestMm * widthMm >= below) return undefined;
  return (candidate.centreMm + overhangMm) * largestMm * widthMm;
};

export const speedErrorPct: Measure = ({ pulleys }) => pulleys.speedErrorPct;

export const shaftLoadN: Measure = (candidate, below) => candidate.shaftLoadN(below);

/** Keeps the first of the candidates offered to it that has the lowest value. */
export class Lowest {
  best: Candidate | undefined = undefined;
  value = Infinity;

  offer(candidate: Candidate, value = Infinity): void {
    if (value < this.value - 1e-9) {
      this.best = candidate;
      this.value = value;
    }
  }
}

/** The first candidate with the lowest measure. */
export function least(candidates: Candidate[], measure: Measure): Candidate | undefined {
  const lowest = new Lowest();
  for (const candidate of candidates) lowest.offer(candidate, measure(candidate, lowest.value));
  return lowest.best;
}
