/** Two pulleys and an open belt, on exact tangents. Diameters may come in either order. */

export function beltLengthMm(aMm: number, bMm: number, centreMm: number): number {
  const offset = Math.abs(aMm - bMm) / 2;
  if (centreMm <= offset) return Math.PI * Math.max(aMm, bMm);
  const lean = Math.asin(offset / centreMm);
  return 2 * spanMm(aMm, bMm, centreMm) + (Math.PI * (aMm + bMm)) / 2 + 2 * offset * lean;
}

/** Undefined when the belt would not even go round the large pulley. */
export function centreDistanceMm(aMm: number, bMm: number, lengthMm: number): number | undefined {
  if (lengthMm <= Math.PI * Math.max(aMm, bMm) + 1e-6) return undefined;
  const offset = Math.abs(aMm - bMm) / 2;
  const free = lengthMm - (Math.PI * (aMm + bMm)) / 2;
  // The usual closed formula is so near the root that one step of Halley's method is mostly enough.
  let centre = (free + Math.sqrt(free * free - 8 * offset * offset)) / 4;
  for (let i = 0; i < 60; i++) {
    const squared = centre * centre - offset * offset;
    const span = Math.sqrt(squared);
    const excess = span + offset * Math.asin(offset / centre) - free / 2;
    const change = (excess * centre * squared) / (span * squared - (excess * offset * offset) / 2);
    centre -= change;
    // What a step leaves of the error goes as the cube of the step.
    if (Math.abs(change) * (change * offset) ** 2 < 1e-8 * squared * squared) break;
  }
  return centre;
}

/** On the small pulley. */
export function wrapDeg(aMm: number, bMm: number, centreMm: number): number {
  return 180 - (360 / Math.PI) * Math.asin(Math.abs(aMm - bMm) / (2 * centreMm));
}

/** The free length of one strand. */
export function spanMm(aMm: number, bMm: number, centreMm: number): number {
  const offset = (aMm - bMm) / 2;
  return Math.sqrt(centreMm * centreMm - offset * offset);
}

export function beltSpeedMs(diameterMm: number, rpm: number): number {
  return (Math.PI * diameterMm * rpm) / 60_000;
}
