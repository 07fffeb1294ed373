export { checkableProfiles, families, familyOf, profiles, pulleyUnit } from "./catalogue";
export type { FamilyId } from "./catalogue";
export { checkDrive } from "./check";
export * from "./codes";
export { capacityCurve, explainDrive } from "./explain";
export { findDrive, neighbourBelts } from "./find";
export { machineGroups, machineIds, machines, primeMovers } from "./machines";
export type { MachineGroup, MachineId, PrimeMover } from "./machines";
export { usualMotorShaftMm } from "./motor-shafts";
export {
  decodeCode,
  driveFromCodes,
  measuredBelt,
  normaliseCode,
  readCode,
  stockParts,
} from "./part-codes";
export { inputProblems, type Problem } from "./problems";
export { applyPatch } from "./relax";
export { checkSchema, defaults, dutySchema, limits } from "./schemas";
export type { Duty, DutyInput, ExistingDrive, ExistingDriveInput } from "./schemas";
export { rateAgain } from "./rate-again";
export { makeShelf } from "./shelf";
export { sizeDrive } from "./size";
export * from "./types";
export { variableSpeedModels } from "./variable-speed/models";
export { sizesOf, type DriveSizes } from "./cure";
export type { LengthKind, MeasuredBelt } from "./family";
