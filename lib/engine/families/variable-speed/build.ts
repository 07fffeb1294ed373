import type { Duty } from "../../base/duty";
import type { Drive, Pulley, Warning } from "../../base/types";
import { centreWarnings } from "../../mechanics/centres";
import { powerWarnings, type Load } from "../../mechanics/load";
import { billOfMaterials } from "../../mechanics/parts";
import { round, significant } from "../../mechanics/tables";
import { wideBelt, type WideSection } from "./belts";
import type { Model } from "./models";
import { endPosition, stopDiameterMm, type Travel } from "./travel";

export interface Variator {
  section: WideSection;
  driver: Model;
  driven: Model;
  lengthMm: number;
  travel: Travel;
  load: Load;
  /** The weaker pulley's rating, when a manager has entered both. */
  capacityKw: number | undefined;
  /** How far the range falls short of the one asked for, at its worse end. */
  shortfallPct: number;
}

export function keyName(model: Model): string {
  return model.name.replace(" ", "");
}

export function pulleyCode(model: Model, role: "driver" | "driven"): string {
  return `${model.name} ${role === "driver" ? "M" : "E"}`;
}

function pulleyOf(
  model: Model,
  role: "driver" | "driven",
  pitchDiameterMm: number,
  rpm: number,
  shaftMm: number | undefined,
  warnings: Warning[],
): Pulley {
  const { maxBoreMm, boresMm } = model;
  if (shaftMm === undefined)
    warnings.push({ code: "shaft-not-given", serious: false, role, maxBoreMm });
  else if (!boresMm.includes(shaftMm)) {
    // A standard bore can be opened out, but not made smaller.
    const serious = shaftMm < boresMm[0]!;
    warnings.push({
      code: "bore-not-standard",
      serious,
      role,
      shaftMm,
      boresMm: boresMm.join(" / "),
    });
  }
  return {
    code: pulleyCode(model, role),
    grooves: 1,
    pitchDiameterMm,
    outsideDiameterMm: model.outsideMm,
    overallDiameterMm: model.outsideMm,
    flanged: false,
    faceWidthMm: model.widthMm,
    rpm,
    ...(shaftMm && { boreMm: shaftMm }),
    maxBoreMm,
    weightKg: role === "driver" ? model.driverKg : model.drivenKg,
  };
}

export function buildVariator(variator: Variator, duty: Duty): Drive {
  const { section, lengthMm, travel, load, capacityKw, shortfallPct } = variator;
  const slow = endPosition(travel.slow, travel.centreMm, duty.driverRpm);
  const fast = endPosition(travel.fast, travel.centreMm, duty.driverRpm);
  const speeds = { minDrivenRpm: slow.drivenRpm, maxDrivenRpm: fast.drivenRpm };
  const warnings = [...powerWarnings(duty, load), ...centreWarnings(duty, travel.centreMm)];
  if (capacityKw === undefined) warnings.unshift({ code: "power-not-verified", serious: true });
  if (shortfallPct > 0) warnings.push({ code: "range-short", serious: false, ...speeds });
  const wantedRpm = duty.maxDrivenRpm!;
  if (fast.drivenRpm > wantedRpm) {
    warnings.push({
      code: "overspeed",
      serious: fast.drivenRpm > wantedRpm * (1 + duty.speedTolerancePct / 100),
      maxDrivenRpm: Math.round(fast.drivenRpm),
      wantedRpm,
      stopDiameterMm:
        Math.floor(10 * stopDiameterMm(travel, lengthMm, wantedRpm / duty.driverRpm)) / 10,
    });
  }
  const driver = pulleyOf(
    variator.driver,
    "driver",
    slow.driverPitchDiameterMm,
    duty.driverRpm,
    duty.driverShaftMm,
    warnings,
  );
  const driven = pulleyOf(
    variator.driven,
    "driven",
    slow.drivenPitchDiameterMm,
    slow.drivenRpm,
    duty.drivenShaftMm,
    warnings,
  );
  const belt = wideBelt(section, lengthMm);
  return {
    key: [section.name, keyName(variator.driver), keyName(variator.driven), lengthMm].join("_"),
    family: "variable-speed",
    profile: section.name,
    driver,
    driven,
    belt,
    centreMm: round(travel.centreMm, 2),
    drivenRpm: slow.drivenRpm,
    ...speeds,
    beltSpeedMs: slow.beltSpeedMs,
    wrapDeg: slow.wrapDeg,
    serviceFactor: load.serviceFactor,
    designKw: significant(load.designKw),
    ...(capacityKw && { capacityKw, loadPct: round((100 * load.designKw) / capacityKw, 1) }),
    basis: capacityKw ? "maker-rating" : "no-rating",
    envelope: {
      lengthMm: round(
        travel.centreMm + (driver.outsideDiameterMm + driven.outsideDiameterMm) / 2,
        1,
      ),
      heightMm: Math.max(driver.outsideDiameterMm, driven.outsideDiameterMm),
      widthMm: Math.max(driver.faceWidthMm, driven.faceWidthMm),
    },
    ends: { slow, fast },
    parts: billOfMaterials(driver, driven, true, belt),
    warnings,
  };
}
