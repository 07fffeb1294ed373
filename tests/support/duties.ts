import { dutySchema, sizeDrive, type DutyInput } from "@/lib/engine";

/** The worked example of VECO technical sheet 12003. */
export const fanDuty = {
  family: "timing",
  motorKw: 11,
  absorbedKw: 7.7,
  driverRpm: 1450,
  drivenRpm: 4100,
  centreMm: 350,
  driverShaftMm: 42,
  drivenShaftMm: 32,
  hoursPerDay: 8,
  idler: true,
  machine: "fan-centrifugal",
} satisfies DutyInput;

/** The worked example of VECO technical sheet 10002. */
export const wedgeDuty = {
  motorKw: 50,
  primeMover: "cage-star-delta",
  machine: "fan-centrifugal",
  hoursPerDay: 24,
  driverRpm: 2880,
  drivenRpm: 2075,
  driverShaftMm: 60,
  drivenShaftMm: 60,
  centreMm: 1100,
} satisfies DutyInput;

/** A made-up duty that the usual wedge belts and pulleys of a shelf can meet. */
export const stockFan = {
  motorKw: 15,
  driverRpm: 1470,
  drivenRpm: 980,
  centreMm: 800,
  machine: "fan-centrifugal",
  driverShaftMm: 42,
  drivenShaftMm: 50,
} satisfies DutyInput;

export const fanCodes = ["21 H 200 F", "60 H 200", "480 H 200"];

/** A duty with the catalogue method's drive for it: what a design is saved from. */
export function designSource(input = fanDuty) {
  const duty = dutySchema.parse(input);
  return { duty, key: sizeDrive(duty).drives[0].key };
}

export const fanSource = (changes = {}) => designSource({ ...fanDuty, ...changes });
