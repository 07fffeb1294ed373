import fc from "fast-check";
import { calculateDesign } from "@/lib/desk/designs/calculate";
import { dutySchema, families, sizeDrive, type DutyInput } from "@/lib/engine";

export const variableDuty: DutyInput = {
  family: "variable-speed",
  motorKw: 1.5,
  driverRpm: 1450,
  minDrivenRpm: 800,
  maxDrivenRpm: 2400,
  serviceFactor: 1.2,
};

/** The catalogue's first drive for a duty, as a design would keep it. */
export function snapshotOf(input: DutyInput) {
  const duty = dutySchema.parse(input);
  const [drive] = sizeDrive(duty).drives;
  if (!drive) throw new Error(`No drive for ${JSON.stringify(input)}`);
  return calculateDesign({ duty, key: drive.key }, {});
}

/** Drives of every family, from ratio 1 to 8 either way, short and long. */
export function variedDesigns(duties: number) {
  const drawn = fc.record({
    family: fc.constantFrom(...families),
    motorKw: fc.constantFrom(0.1, 0.75, 4, 22, 110),
    driverRpm: fc.constantFrom(360, 960, 1450, 2900),
    ratio: fc.constantFrom(1 / 8, 1 / 3, 1, 1.4, 3, 8),
    centreMm: fc.constantFrom(undefined, 120, 300, 700, 1500, 3500),
    shaftMm: fc.constantFrom(undefined, 19, 38),
  });
  return fc
    .sample(drawn, { seed: 12003, numRuns: duties })
    .flatMap(({ ratio, shaftMm, ...duty }) => {
      const rpm = duty.driverRpm / ratio;
      const speeds =
        duty.family === "variable-speed"
          ? { minDrivenRpm: rpm / 1.5, maxDrivenRpm: rpm * 1.25 }
          : { drivenRpm: rpm };
      const shafts = { driverShaftMm: shaftMm, drivenShaftMm: shaftMm };
      const sought = dutySchema.parse({ ...duty, ...speeds, ...shafts, serviceFactor: 1.2 });
      const { drives } = sizeDrive(sought);
      return drives
        .filter((_, index) => index === 0 || index === drives.length - 1)
        .map(({ key }) => calculateDesign({ duty: sought, key }, {}));
    });
}
