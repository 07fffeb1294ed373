import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { checkSchema, sizesOf, type Drive, type ExistingDrive } from "@/lib/engine";
import type { FittedDrive } from "@/lib/platform/database/generated/client";
import { readStored } from "@/lib/platform/database/stored";
import { basicNames } from "@/lib/desk/sizing/address";

/** A fitted drive as it was worked out, which its label's figures come from. */
export interface DriveCalculation {
  version: 1;
  drive: Drive;
  /** What Check a drive is asked about it. Absent for one that it cannot check, such as a variable-speed drive. */
  existing?: ExistingDrive | undefined;
}

export interface Fitted extends Omit<FittedDrive, "calculation"> {
  calculation: DriveCalculation | undefined;
}

export function toFitted(row: FittedDrive): Fitted {
  const { calculation } = row;
  return {
    ...row,
    calculation: calculation
      ? readStored<DriveCalculation>("fitted drive", calculation, [1])
      : undefined,
  };
}

/** A drive about to be put on a machine. */
export type NewDrive = Pick<Fitted, "beltCode" | "beltCount"> &
  Partial<Pick<Fitted, "name" | "quantity" | "brand" | "calculation" | "revisionId">>;

export function checkedDrive(existing: ExistingDrive | undefined, drive: Drive): NewDrive {
  return {
    beltCode: drive.belt.code,
    beltCount: drive.belt.count,
    calculation: { version: 1, drive, existing },
  };
}

export function soldDrive({ kind, duty, drive }: DesignSnapshot, revisionId: string): NewDrive {
  const service = Object.fromEntries(
    Object.entries(duty).filter(([name]) => basicNames.some((one) => one === name)),
  );
  const existing =
    kind === "checked" ? duty : checkSchema.safeParse({ ...service, ...sizesOf(drive) }).data;
  return { ...checkedDrive(existing, drive), brand: drive.brand ?? "", revisionId };
}

export const beltSet = ({ beltCount, beltCode }: NewDrive): string => `${beltCount} × ${beltCode}`;

/** Whether two drives have the same belts and, as far as both are known, the same pulleys. */
export function isSameDrive(a: NewDrive, b: NewDrive): boolean {
  const pulleys = ({ drive }: DriveCalculation): string =>
    `${drive.driver.pitchDiameterMm} ${drive.driven.pitchDiameterMm}`;
  return (
    beltSet(a) === beltSet(b) &&
    (!a.calculation || !b.calculation || pulleys(a.calculation) === pulleys(b.calculation))
  );
}
