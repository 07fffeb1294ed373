import type { FixedProfile } from "../../fixed-ratio/profile";
import { put, step } from "../../mechanics/steps";
import type { ToothedSection } from "../../toothed/section";
import type { PolyurethaneData } from "./sections";

/** The fit is within 0.3 % of every printed figure up to this speed, so 0.99 of it is taken. */
export const FITTED_TO_RPM = 10_000;
const TAKE = 0.99;

function toothForceN({ tooth: [a, b, c] }: PolyurethaneData, rpm: number): number {
  return a - b * Math.log(1 + rpm / c);
}

/** Per tooth in mesh and per centimetre of width. */
export function toothRating(data: PolyurethaneData): ToothedSection["baseKw"] {
  const [a, b, c] = data.tooth;
  return ({ smallRpm, beltSpeedMs }, steps) => {
    if (smallRpm > FITTED_TO_RPM || beltSpeedMs > data.maxSpeedMs) return undefined;
    const forceN = toothForceN(data, smallRpm);
    const kw = (TAKE * forceN * beltSpeedMs) / 1000;
    steps?.push(
      step(
        "tooth-force",
        "Fs = a − b × ln(1 + n / c)",
        put`${a} − ${b} × ln(1 + ${smallRpm} / ${c})`,
        forceN,
        "N/cm",
        "mulco",
      ),
      step(
        "base-rating",
        `Pb = ${TAKE} × Fs × v / 1000`,
        put`${TAKE} × ${forceN} × ${beltSpeedMs} / 1000`,
        kw,
        "kW",
        "mulco",
      ),
    );
    return kw;
  };
}

/**
 * A tooth carries more at rest than at speed, so the starting torque is turned into the running power
 * that would load the teeth as much. The larger of that and the design power sizes the belt.
 */
export function withStart(data: PolyurethaneData): NonNullable<FixedProfile["adjustLoad"]> {
  return (load, pair, { startingTorqueNm }, steps) => {
    const { beltSpeedMs: v, smallRpm } = pair;
    const runningN = (1000 * load.designKw) / v;
    const { powerKw, serviceFactor, assumed } = load;
    if (!startingTorqueNm)
      return { powerKw, serviceFactor, designKw: load.designKw, assumed, pullN: runningN };
    const driverMm = pair.driverIsSmall ? pair.smallMm : pair.largeMm;
    const startN = (2000 * startingTorqueNm) / driverMm;
    const [running, atRest] = [toothForceN(data, smallRpm), toothForceN(data, 0)];
    const designKw = Math.max(load.designKw, ((startN * v) / 1000) * (running / atRest));
    steps?.push(
      step(
        "starting-force",
        "F0 = 2000 × M / d1",
        put`2000 × ${startingTorqueNm} / ${driverMm}`,
        startN,
        "N",
        "mulco",
      ),
      step(
        "starting-power",
        "Pc = max(Pc; F0 × v / 1000 × Fs(n) / Fs(0))",
        put`max(${load.designKw}; ${startN} × ${v} / 1000 × ${running} / ${atRest})`,
        designKw,
        "kW",
        "mulco",
      ),
    );
    return { powerKw, serviceFactor, designKw, assumed, pullN: Math.max(runningN, startN) };
  };
}
