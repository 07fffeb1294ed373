import type { Duty, ExistingDrive } from "../base/duty";
import type { CapacityCurve, Drive, Step } from "../base/types";
import { designLoad, loadStep } from "../mechanics/load";
import { put, step, tangentSteps, wantedLengthStep } from "../mechanics/steps";
import { range, significant } from "../mechanics/tables";
import { makersChecks } from "./checks";
import { designOfDrive } from "./design";
import { installation } from "./installation";
import type { FixedProfile, Pair } from "./profile";
import { capacityKw, idlerFactor, unitKw } from "./rate";

function pulleySteps(drive: Drive, pair: Pair, driverRpm: number): Step[] {
  const { pitchMm } = drive.belt;
  const [a, b] = pitchMm ? ["z1", "z2"] : ["d1", "d2"];
  const diameters = pitchMm
    ? [
        step(
          "driver-diameter",
          "d1 = z1 × p / π",
          put`${pair.driver} × ${pitchMm} / π`,
          drive.driver.pitchDiameterMm,
          "mm",
          "geometry",
        ),
        step(
          "driven-diameter",
          "d2 = z2 × p / π",
          put`${pair.driven} × ${pitchMm} / π`,
          drive.driven.pitchDiameterMm,
          "mm",
          "geometry",
        ),
      ]
    : [];
  return [
    ...diameters,
    step(
      "driven-speed",
      `n2 = n1 × ${a} / ${b}`,
      put`${driverRpm} × ${pair.driver} / ${pair.driven}`,
      pair.drivenRpm,
      "rpm",
      "geometry",
    ),
    step(
      "belt-speed",
      "v = π × d × n / 60000",
      put`π × ${pair.smallMm} × ${pair.smallRpm} / 60000`,
      pair.beltSpeedMs,
      "m/s",
      "geometry",
    ),
  ];
}

export function explainFixed(
  profile: FixedProfile,
  input: Duty | ExistingDrive,
  drive: Drive,
): Step[] {
  const design = designOfDrive(profile, input, drive);
  const { run, size, rating } = design;
  const { pair, lengthMm } = run;
  const checked = "beltLengthMm" in input;
  const steps: Step[] = [];
  const load = designLoad(profile.loadMethod, input, pair.driver / pair.driven, steps);
  steps.push(...pulleySteps(drive, pair, input.driverRpm));
  if (!checked) steps.push(wantedLengthStep(input, pair.smallMm, pair.largeMm));
  steps.push(
    step(
      "belt-length",
      "L",
      drive.belt.code,
      lengthMm,
      "mm",
      checked ? "given" : profile.stockSource,
    ),
    ...tangentSteps(pair.smallMm, pair.largeMm, lengthMm, run.centreMm, run.wrapDeg),
  );

  const capacity = capacityKw(design);
  if (capacity === undefined) {
    makersChecks(design, undefined, steps);
    return steps;
  }
  const start = steps.length;
  const unit = { kw: unitKw(design, steps)!, formula: profile.symbols.unit };
  if (idlerFactor(profile, input) < 1) unit.formula += " × Ci";
  if (drive.deratingPct) unit.formula += " × Cb";
  const factors = steps
    .slice(start)
    .filter(({ code }) => code === "base-rating" || code.endsWith("-factor"));
  const working = [
    ...factors.map(({ result }) => result),
    significant(profile.sizeFactor(size)!),
  ].join(" × ");
  steps.push(
    profile.sizeStep(size, unit, load.designKw),
    step(
      "capacity",
      `Pt = ${unit.formula} × ${profile.symbols.size}`,
      working,
      capacity,
      "kW",
      rating.source,
    ),
    loadStep(load.designKw, capacity, rating.source),
  );
  makersChecks(design, installation(design, load, steps)?.shaftLoadN, steps);
  return steps;
}

const CURVE_POINTS = 40;

/** From rest to twice the duty's speed, or to where the ratings stop. */
export function fixedCurve(
  profile: FixedProfile,
  input: Duty | ExistingDrive,
  drive: Drive,
): CapacityCurve | undefined {
  const { designKw, capacityKw: atDutyKw } = drive;
  // A rating read off the maker's table holds at one speed only.
  if (designKw === undefined || atDutyKw === undefined || drive.basis === "maker-rating")
    return undefined;
  const points = range(1, CURVE_POINTS).flatMap((i) => {
    const driverRpm = (2 * input.driverRpm * i) / CURVE_POINTS;
    const kw = capacityKw(designOfDrive(profile, { ...input, driverRpm }, drive));
    return kw === undefined
      ? []
      : [{ driverRpm: significant(driverRpm), capacityKw: significant(kw) }];
  });
  return {
    points: [{ driverRpm: 0, capacityKw: 0 }, ...points],
    duty: { driverRpm: input.driverRpm, designKw, capacityKw: atDutyKw },
  };
}
