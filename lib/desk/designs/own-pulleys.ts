import { rateAgain, type Drive, type ExistingDrive } from "@/lib/engine";

/** A checked drive whose pulleys stay on the machine, so that its belts are its only part. */
export function inOwnPulleys(existing: ExistingDrive, drive: Drive): Drive {
  const { driver, driven } = drive;
  return rateAgain(existing, {
    ...drive,
    driver: { ...driver, owned: true },
    driven: { ...driven, owned: true },
  })!;
}
