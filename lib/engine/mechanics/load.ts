import type { SourceId } from "../base/codes";
import type { Service } from "../base/duty";
import type { Step, Warning } from "../base/types";
import { put, step } from "./steps";

export interface Load {
  /** What the belt really carries. */
  powerKw: number;
  serviceFactor: number;
  designKw: number;
}

/** How one publisher turns a duty into a design power. */
export interface LoadMethod {
  source: SourceId;
  /** Whether the motor's power is corrected even when the absorbed power is known. */
  installedPower: boolean;
  /** Undefined where the table has a dash. `speedUp` is driven over driver speed. */
  factor(
    service: Required<Pick<Service, "machine">> & Service,
    speedUp: number,
    steps?: Step[],
  ): number | undefined;
}

/** Undefined when the factor must come from the maker. */
export function designLoad(
  method: LoadMethod,
  service: Service,
  speedUp: number,
  steps?: Step[],
): Load | undefined {
  let serviceFactor = service.serviceFactor;
  if (serviceFactor !== undefined) {
    steps?.push(step("service-factor", "K", put`${serviceFactor}`, serviceFactor, "", "given"));
  } else if (
    hasMachine(service) &&
    !service.shocks &&
    !service.frequentStarts &&
    !service.reversing
  ) {
    serviceFactor = method.factor(service, speedUp, steps);
  }
  if (serviceFactor === undefined) return undefined;

  const powerKw = service.absorbedKw ?? service.motorKw;
  const basisKw = method.installedPower ? Math.max(service.motorKw, powerKw) : powerKw;
  const designKw = basisKw * serviceFactor;
  steps?.push(
    step(
      "design-power",
      "Pc = P × K",
      put`${basisKw} × ${serviceFactor}`,
      designKw,
      "kW",
      method.source,
    ),
  );
  return { powerKw, serviceFactor, designKw };
}

function hasMachine(service: Service): service is Required<Pick<Service, "machine">> & Service {
  return service.machine !== undefined;
}

export function powerWarnings({ motorKw, absorbedKw = 0 }: Service): Warning[] {
  return absorbedKw > motorKw
    ? [{ code: "absorbed-above-motor", serious: true, absorbedKw, motorKw }]
    : [];
}

export function loadStep(designKw: number, capacityKw: number, source: SourceId): Step {
  const working = put`100 × ${designKw} / ${capacityKw}`;
  return step("load", "100 × Pc / Pt", working, (100 * designKw) / capacityKw, "%", source);
}
