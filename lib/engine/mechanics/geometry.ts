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
  // The usual closed formula lies above the root, and length is convex in the centre distance,
  // so Newton's method comes down to it without overshooting.
  let centre = (free + Math.sqrt(free * free - 8 * offset * offset)) / 4;
  for (let i = 0; i < 60; i++) {
    const span = Math.sqrt(centre * centre - offset * offset);
    const change =
      ((2 * span + 2 * offset * Math.asin(offset / centre) - free) * centre) / (2 * span);
    centre -= change;
    // What a step leaves of the error goes as the square of the step.
    if ((change * offset) ** 2 < 1e-8 * centre * span * span) break;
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
