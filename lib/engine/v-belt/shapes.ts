import { grooves, type Groove } from "./pulleys";

/** A cross-section, which the wrapped and the cogged belt share. */
export interface Shape {
  groove: Groove;
  topWidthMm: number;
  /** Pitch less inside length, and outside less pitch length. */
  offsetsMm?: { inside: number; outside: number };
  /** Optibelt's limit, and its force for the deflection test where it gives one. */
  maxFlexHz: number;
  testForceN?: number;
}

function wedgeShape(
  groove: Groove,
  topWidthMm: number,
  heightMm: number,
  testForceN: number,
): Shape {
  // The belt's back lies level with the pulley's rim, and its inside one belt height below that.
  const outsideMm = Math.PI * groove.rimMm;
  const offsetsMm = {
    inside: Math.round(2 * Math.PI * heightMm - outsideMm),
    outside: Math.round(outsideMm),
  };
  return { groove, topWidthMm, offsetsMm, maxFlexHz: 100, testForceN };
}

export const wedgeShapes = {
  SPZ: wedgeShape(grooves.SPZ, 9.7, 8, 25),
  SPA: wedgeShape(grooves.SPA, 12.7, 10, 50),
  SPB: wedgeShape(grooves.SPB, 16.3, 13, 75),
  SPC: wedgeShape(grooves.SPC, 22, 18, 125),
};

// prettier-ignore
export const classicalShapes = {
  Z: { groove: grooves.SPZ, topWidthMm: 10, offsetsMm: { inside: 25, outside: 13 }, maxFlexHz: 80, testForceN: 15 },
  A: { groove: grooves.SPA, topWidthMm: 13, offsetsMm: { inside: 33, outside: 17 }, maxFlexHz: 80, testForceN: 25 },
  B: { groove: grooves.SPB, topWidthMm: 17, offsetsMm: { inside: 43, outside: 26 }, maxFlexHz: 80, testForceN: 50 },
  C: { groove: grooves.SPC, topWidthMm: 22, offsetsMm: { inside: 62, outside: 26 }, maxFlexHz: 80, testForceN: 100 },
  D: { groove: grooves.D, topWidthMm: 32, offsetsMm: { inside: 76, outside: 43 }, maxFlexHz: 80, testForceN: 150 },
  E: { groove: grooves.E, topWidthMm: 40, offsetsMm: { inside: 105, outside: 52 }, maxFlexHz: 80 },
} satisfies Record<string, Shape>;
