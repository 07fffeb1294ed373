/** Reading printed tables. Nothing here extrapolates. */

/** Rows of [bound, value], in rising order of bound. */
export type Bands<Value = number> = readonly (readonly [number, Value])[];

/** Floating-point slack, so that a size computed to lie on a bound is taken as on it. */
export const EPSILON = 1e-9;

/** The value of the last band that starts at or below x. */
export function from<Value>(bands: Bands<Value>, x: number): Value | undefined {
  for (let i = bands.length - 1; i >= 0; i--) if (x >= bands[i]![0] - EPSILON) return bands[i]![1];
  return undefined;
}

/** The value of the first band that ends at or above x. */
export function upTo<Value>(bands: Bands<Value>, x: number): Value | undefined {
  for (const band of bands) if (x <= band[0] + EPSILON) return band[1];
  return undefined;
}

/** Reads between a table's rows. Undefined outside them. */
export function interpolation(points: Bands): (x: number) => number | undefined {
  const xs = Float64Array.from(points, ([x]) => x);
  const ys = Float64Array.from(points, ([, y]) => y);
  return (x) => {
    let i = 0;
    while (i < xs.length && xs[i]! < x - EPSILON) i++;
    if (i === xs.length) return undefined;
    if (x >= xs[i]! - EPSILON) return ys[i];
    if (i === 0) return undefined;
    return ys[i - 1]! + ((ys[i]! - ys[i - 1]!) * (x - xs[i - 1]!)) / (xs[i]! - xs[i - 1]!);
  };
}

/** The index of the first value at or above x, or the length when there is none. */
export function firstAtLeast(sorted: ArrayLike<number>, x: number): number {
  let low = 0;
  // A typed array's length is a float to the compiler, and would make one of every index.
  let high = sorted.length | 0;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < x - EPSILON) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function nearest(sorted: ArrayLike<number>, target: number): number {
  const above = Math.min(firstAtLeast(sorted, target), sorted.length - 1);
  const [low = -Infinity, high] = [sorted[above - 1], sorted[above]!];
  return target - low <= high - target ? low : high;
}

/** The indexes from `start` to before `end`, that of the value nearest to `target` first. */
export function nearestFirst(
  sorted: ArrayLike<number>,
  start: number,
  end: number,
  target: number,
): number[] {
  let up = start;
  while (up < end && sorted[up]! < target - EPSILON) up++;
  let down = up - 1;
  const indexes = new Array<number>(end - start);
  for (let i = 0; i < indexes.length; i++) {
    const lower = up >= end || (down >= start && target - sorted[down]! <= sorted[up]! - target);
    indexes[i] = lower ? down-- : up++;
  }
  return indexes;
}

export function range(first: number, last: number, step = 1): number[] {
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, i) => first + i * step);
}

export function sortedSet(values: number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

export function except(values: number[], ...missing: number[]): number[] {
  return values.filter((value) => !missing.includes(value));
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

export function round(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals]!;
  return Math.round(value * scale) / scale + 0;
}

/** At least `decimals` decimals, and more for a small value so that four figures remain. */
export function significant(value: number, decimals = 2): number {
  const size = Math.abs(value);
  const needed =
    size >= 1000 ? 0 : size >= 100 ? 1 : size >= 10 ? 2 : size >= 1 ? 3 : size >= 0.1 ? 4 : 6;
  return round(value, Math.max(decimals, needed));
}
