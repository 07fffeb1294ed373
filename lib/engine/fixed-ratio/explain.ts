import type { Duty, ExistingDrive } from "../base/duty";
import type { CapacityCurve, Drive, Step } from "../base/types";
import { loadStep } from "../mechanics/load";
import { put, step, tangentSteps, wantedLengthStep } from "../mechanics/steps";
import { range, significant } from "../mechanics/tables";
import { makersChecks } from "./checks";
import { designOfDrive } from "./design";
import { installation } from "./installation";
import type { Pair } from "./layout";
import { loadOf, type FixedProfile } from "./profile";
import { capacityKw, deratingFactor, idlerFactor, unitKw } from "./rate";

function pulleySteps(drive: Drive, pair: Pair, driverRpm: number, offsetMm = 0): Step[] {
  const { pitchMm } = drive.belt;
  const [a, b] = pitchMm ? ["z1", "z2"] : ["d1", "d2"];
  const atCords = (size: string | number): string =>
    offsetMm ? `(${size} + ${offsetMm})` : `${size}`;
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
      `n2 = n1 × ${atCords(a)} / ${atCords(b)}`,
      `${put`${driverRpm}`} × ${atCords(pair.driver)} / ${atCords(pair.driven)}`,
      pair.drivenRpm,
      "rpm",
      "geometry",
    ),
    step(
      "belt-speed",
      `v = π × ${atCords("d")} × n / 60000`,
      `π × ${atCords(significant(pair.smallMm))} × ${put`${pair.smallRpm}`} / 60000`,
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
  const load = loadOf(profile, pair, input, steps);
  steps.push(...pulleySteps(drive, pair, input.driverRpm, profile.cordOffsetMm));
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

  const capacity = capacityKw(design, load);
  if (capacity === undefined) {
    makersChecks(design, undefined, steps);
    return steps;
  }
  const start = steps.length;
  const unit = { kw: unitKw(design, steps)!, formula: profile.symbols.unit, source: rating.source };
  if (idlerFactor(profile, input) < 1) unit.formula += " × Ci";
  if (drive.deratingPct) unit.formula += " × Cb";
  const factors = steps
    .slice(start)
    .filter(({ code }) => code === "base-rating" || code.endsWith("-factor"));
  let formula = `${unit.formula} × ${profile.symbols.size}`;
  let working = [
    ...factors.map(({ result }) => result),
    significant(profile.sizeFactor(size)!),
  ].join(" × ");
  steps.push(profile.sizeStep(size, unit, load.designKw));
  if (load.pullN) {
    const limitN = profile.cordLimitN!(size)! * deratingFactor(design.grade);
    steps.push(step("cord-limit", "Fz(b)", put`Fz(${size})`, limitN, "N", rating.source));
    formula = `min(${formula}; Pc × Fz / Fmax)`;
    working = `min(${working}; ${put`${load.designKw} × ${limitN} / ${load.pullN}`})`;
  }
  steps.push(
    step("capacity", `Pt = ${formula}`, working, capacity, "kW", rating.source),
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
    const design = designOfDrive(profile, { ...input, driverRpm }, drive);
    const kw = capacityKw(design, loadOf(profile, design.run.pair, design.service));
    return kw === undefined
      ? []
      : [{ driverRpm: significant(driverRpm), capacityKw: significant(kw) }];
  });
  return {
    points: [{ driverRpm: 0, capacityKw: 0 }, ...points],
    duty: { driverRpm: input.driverRpm, designKw, capacityKw: atDutyKw },
  };
}
