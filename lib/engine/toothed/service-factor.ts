import { machineRows, primeMoverRows, type MachineId, type ShockLevel } from "../base/machines";
import type { Correction } from "../base/types";
import type { LoadMethod } from "../mechanics/load";
import { put, step } from "../mechanics/steps";
import { EPSILON, round } from "../mechanics/tables";

/** Ks of the course notes: up to 6 hours a day, up to 16, under 24, continuous. */
const generalFactors: Record<ShockLevel, readonly [number, number, number, number]> = {
  smooth: [1, 1.2, 1.4, 1.6],
  moderate: [1.1, 1.3, 1.5, 1.8],
  heavy: [1.2, 1.4, 1.6, 2],
};

/** Ks ignores the prime mover, so an unlisted machine also gets the K1 of its like, and takes the larger. */
const unlistedRows: Record<ShockLevel, readonly [number, number, number]> = {
  smooth: [1.4, 1.6, 1.8],
  moderate: [1.7, 1.9, 2.1],
  heavy: [2, 2.2, 2.5],
};

/** The sheet's table gives centrifugal fans 1.8 in class II, and its example 1.9: the safe one is used. */
const fanErratum: Correction = { cell: "K1; II", printed: 1.8, used: 1.9 };
const centrifugalFans: MachineId[] = ["fan-centrifugal", "fan-small", "air-conditioner"];

const CLASSES = ["I", "II", "III"];

/** K3. A ratio that falls in a gap between the sheet's bands at 1.75 takes the higher one. */
function speedUpFactor(ratio: number): number {
  if (ratio >= 3.5) return 0.4;
  if (ratio >= 2.5) return 0.3;
  if (ratio > 1.75) return 0.2;
  return ratio >= 1.25 ? 0.1 : 0;
}

/** K1 + K2 + K3, from VECO technical sheet 12003. */
export const toothedLoad: LoadMethod = {
  source: "veco-12003",
  installedPower: false,
  factor(machine, { primeMover, hoursPerDay: hours, idler }, speedUp, steps) {
    const row = machineRows[machine][1];
    const motorClass = primeMoverRows[primeMover][0];
    const printed = (typeof row === "string" ? unlistedRows[row] : row)[motorClass];
    if (printed === null) return undefined;
    const corrected = motorClass === 1 && centrifugalFans.includes(machine);
    let k1 = corrected ? fanErratum.used : printed;
    let hoursFactor = hours < 10 ? -0.2 : hours > 16 ? 0.2 : 0;
    const general =
      typeof row === "string"
        ? generalFactors[row][hours <= 6 ? 0 : hours <= 16 ? 1 : hours < 24 ? 2 : 3]
        : 0;
    if (general > k1 + hoursFactor + EPSILON) {
      [k1, hoursFactor] = [general, 0];
      steps?.push(step("machine-factor", "K1 = Ks(h)", put`Ks(${hours})`, k1, "", "course-notes"));
    } else {
      steps?.push(
        step(
          "machine-factor",
          "K1",
          `K1(${CLASSES[motorClass]})`,
          k1,
          "",
          "veco-12003",
          corrected ? [fanErratum] : [],
        ),
        step("hours-factor", "K2(h)", put`K2(${hours})`, hoursFactor, "", "veco-12003"),
      );
    }
    const idlerFactor = idler ? 0.2 : 0;
    if (idler)
      steps?.push(step("idler-factor", "K2′", put`${idlerFactor}`, idlerFactor, "", "veco-12003"));
    const k2 = hoursFactor + idlerFactor;
    const k3 = speedUpFactor(speedUp);
    const factor = round(k1 + k2 + k3, 2);
    steps?.push(
      step("speed-up-factor", "K3(n2 / n1)", put`K3(${speedUp})`, k3, "", "veco-12003"),
      step(
        "service-factor",
        idler ? "K = K1 + (K2 + K2′) + K3" : "K = K1 + K2 + K3",
        put`${k1} + ${k2} + ${k3}`.replace("+ -", "− "),
        factor,
        "",
        "veco-12003",
      ),
    );
    return factor;
  },
};
