export * from "./base/codes";
export { defaults, limits } from "./base/duty";
export type { Duty, DutyInput, ExistingDrive, ExistingDriveInput } from "./base/duty";
export {
  followsCubeLaw,
  machineGroups,
  machineIds,
  machines,
  mayJam,
  primeMovers,
} from "./base/machines";
export type { MachineGroup, MachineId, PrimeMover } from "./base/machines";
export * from "./base/results";
export * from "./base/stock";
export * from "./base/types";
export { checkableProfiles, families, familyOf, fixedRatioFamilies, profiles } from "./catalogue";
export {
  beltTraits,
  hasSpeedRange,
  pulleyUnit,
  sizableProfiles,
  takesBaseRating,
} from "./catalogue";
export { checkDrive } from "./checking/check";
export { sizesOf } from "./checking/cure";
export { rateAgain } from "./checking/rate-again";
export { capacityCurve, explainDrive } from "./explain";
export { variableSpeedModels } from "./families/variable-speed/models";
export { screwTorqueNm } from "./mechanics/bushes";
export { usualMotorShaftMm } from "./mechanics/motors";
export { beltsInGroove, grooveWidthMm, nameByPulleys, type PulleyPair } from "./naming/by-pulleys";
export { nameBySize, type VBeltSize } from "./naming/by-size";
export { nameByTeeth, toothedProfiles, type ToothedSize } from "./naming/by-teeth";
export type { NamedBelt, Naming } from "./naming/candidates";
export { decodeCode, driveFromCodes, measuredBelt, normaliseCode } from "./part-codes";
export { readCode, stockParts } from "./part-codes";
export { inputProblems, type Problem } from "./problems";
export { checkSchema, dutySchema } from "./schemas";
export { makeShelf } from "./shelf";
export { findDrive, neighbourBelts } from "./sizing/find";
export { applyPatch } from "./sizing/relax";
export { sizeDrive } from "./sizing/size";
