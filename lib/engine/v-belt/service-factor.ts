import type { Service } from "../base/duty";
import { machineRows, primeMoverRows, type Inertia, type MachineId } from "../base/machines";
import type { Step } from "../base/types";
import type { LoadMethod } from "../mechanics/load";
import { put, step } from "../mechanics/steps";
import { round } from "../mechanics/tables";

/** VECO technical sheet 10002: 8, 16 and 24 hours a day at Cd/Cn ≤ 2, then the same at Cd/Cn > 2. */
const inertiaFactors: Record<Inertia, number[]> = {
  low: [1, 1.1, 1.2, 1.2, 1.3, 1.4],
  medium: [1.1, 1.2, 1.3, 1.3, 1.4, 1.5],
  high: [1.2, 1.3, 1.4, 1.4, 1.5, 1.6],
  "very-high": [1.3, 1.4, 1.5, 1.7, 1.8, 1.9],
};

function inertiaFactor(
  machine: MachineId,
  { primeMover, hoursPerDay }: Service,
  code: Step["code"],
  symbol: string,
  steps?: Step[],
): number {
  const hardStart = primeMoverRows[primeMover][1];
  const column = (hardStart ? 3 : 0) + (hoursPerDay <= 8 ? 0 : hoursPerDay <= 16 ? 1 : 2);
  const factor = inertiaFactors[machineRows[machine][2]][column]!;
  steps?.push(
    step(
      code,
      `${symbol}(Cd/Cn; h)`,
      `${symbol}(${hardStart ? ">" : "≤"} 2; ${hoursPerDay})`,
      factor,
      "",
      "veco-10002",
    ),
  );
  return factor;
}

export const wedgeLoad: LoadMethod = {
  source: "veco-10002",
  installedPower: true,
  factor: (machine, service, _speedUp, steps) =>
    inertiaFactor(machine, service, "service-factor", "K", steps),
};

/** The distributor's factor ignores daily hours, so the larger of it and VECO's is taken. */
export const classicalLoad: LoadMethod = {
  source: "distributor-pages",
  installedPower: false,
  factor(machine, service, _speedUp, steps) {
    const motorClass = primeMoverRows[service.primeMover][0];
    const own = round(machineRows[machine][3] + 0.1 * motorClass, 1);
    steps?.push(
      step(
        "machine-factor",
        "Fs",
        `Fs(${"I".repeat(motorClass + 1)})`,
        own,
        "",
        "distributor-pages",
      ),
    );
    const byInertia = inertiaFactor(machine, service, "inertia-factor", "Ki", steps);
    const factor = Math.max(own, byInertia);
    steps?.push(
      step(
        "service-factor",
        "K = max(Fs; Ki)",
        put`max(${own}; ${byInertia})`,
        factor,
        "",
        "distributor-pages",
      ),
    );
    return factor;
  },
};
