import type { SourceId } from "../base/codes";
import type { Service } from "../base/duty";
import { heaviestMachine, type MachineId } from "../base/machines";
import type { Step, Warning } from "../base/types";
import { put, step } from "./steps";

export interface Load {
  /** What the belt really carries. */
  powerKw: number;
  serviceFactor: number;
  designKw: number;
  /** The tables send this duty to the maker, and their heaviest row stands in. */
  assumed: boolean;
  /** The hardest pull on the belt, running or starting, where its cords have a limit. */
  pullN?: number;
}

/** How one publisher turns a duty into a design power. */
export interface LoadMethod {
  source: SourceId;
  /** Whether the motor's power is corrected even when the absorbed power is known. */
  installedPower: boolean;
  /** Undefined where the table has a dash. `speedUp` is driven over driver speed. */
  factor(machine: MachineId, service: Service, speedUp: number, steps?: Step[]): number | undefined;
}

export function designLoad(
  method: LoadMethod,
  service: Service,
  speedUp: number,
  steps?: Step[],
): Load {
  const { machine, motorKw } = service;
  let serviceFactor = service.serviceFactor;
  if (serviceFactor !== undefined) {
    steps?.push(step("service-factor", "K", put`${serviceFactor}`, serviceFactor, "", "given"));
  } else if (machine && !service.shocks && !service.frequentStarts && !service.reversing) {
    serviceFactor = method.factor(machine, service, speedUp, steps);
  }
  const assumed = serviceFactor === undefined;
  serviceFactor ??= method.factor(heaviestMachine, service, speedUp, steps)!;
  if (assumed && steps) steps.at(-1)!.code = "assumed-factor";

  const powerKw = service.absorbedKw ?? motorKw;
  const basisKw = method.installedPower ? Math.max(motorKw, powerKw) : powerKw;
  // However little the machine absorbs, a start puts the motor's torque through the belts.
  const designKw = Math.max(basisKw * serviceFactor, motorKw);
  steps?.push(
    designKw > basisKw * serviceFactor
      ? step(
          "design-power",
          "Pc = max(P × K; Pm)",
          put`max(${basisKw} × ${serviceFactor}; ${motorKw})`,
          designKw,
          "kW",
          "usual-practice",
        )
      : step(
          "design-power",
          "Pc = P × K",
          put`${basisKw} × ${serviceFactor}`,
          designKw,
          "kW",
          method.source,
        ),
  );
  return { powerKw, serviceFactor, designKw, assumed, pullN: undefined };
}

export function powerWarnings({ motorKw, absorbedKw = 0 }: Service, load: Load): Warning[] {
  const warnings: Warning[] = [];
  if (absorbedKw > motorKw)
    warnings.push({ code: "absorbed-above-motor", serious: true, absorbedKw, motorKw });
  if (load.assumed)
    warnings.push({ code: "factor-assumed", serious: false, serviceFactor: load.serviceFactor });
  return warnings;
}

export function loadStep(designKw: number, capacityKw: number, source: SourceId): Step {
  const working = put`100 × ${designKw} / ${capacityKw}`;
  return step("load", "100 × Pc / Pt", working, (100 * designKw) / capacityKw, "%", source);
}
