import type { DutyInput } from "@/lib/engine";

/** Offered on the empty sizing page. The first is the worked example of VECO technical sheet 12003. */
export const exampleDuties = {
  timing: {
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
  },
  any: {
    motorKw: 7.5,
    driverRpm: 2900,
    drivenRpm: 1450,
    centreMm: 400,
    machine: "pump-centrifugal",
  },
  variable: {
    family: "variable-speed",
    motorKw: 1.5,
    driverRpm: 1450,
    minDrivenRpm: 700,
    maxDrivenRpm: 2100,
    driverShaftMm: 24,
    centreMm: 400,
    machine: "conveyor-light",
  },
} as const satisfies Record<string, DutyInput>;

/** The duty of the worked example of VECO technical sheet 10002. */
export const wedgeService = {
  motorKw: 50,
  driverRpm: 2880,
  machine: "fan-centrifugal",
  primeMover: "cage-star-delta",
  hoursPerDay: 24,
} as const;

/** Offered on the empty checking page: that example's drive, then with half as much power again. */
export const exampleChecks = {
  codes: {
    ...wedgeService,
    driverCode: "180 SPA 4",
    drivenCode: "250 SPA 4",
    beltCode: "SPA 2800",
  },
  measured: {
    ...wedgeService,
    motorKw: 75,
    from: "measured",
    profile: "SPA",
    driverPulley: 180,
    drivenPulley: 250,
    beltLengthMm: 2800,
    belts: 4,
  },
} as const;
