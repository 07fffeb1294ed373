import type { Actor } from "@/lib/platform/auth/actor";
import { findDrive, type Drive, type Duty } from "@/lib/engine";
import { loadDrivePrices, type DrivePrice } from "./price-drive";
import { loadRatings } from "@/lib/desk/catalogue/ratings";

export const maxCompared = 4;

/** The `compare` value of an address. */
export function comparedKeys(text: string | undefined): string[] {
  return [...new Set(text?.split(",").filter(Boolean))];
}

/** The first four of these keys that name a drive for this duty. */
export async function compareDrives(
  actor: Actor,
  duty: Duty,
  { keys, accountId }: { keys: string[]; accountId?: string },
): Promise<{ drive: Drive; price: DrivePrice }[]> {
  const variableSpeedRatings = await loadRatings();
  const drives = keys
    .flatMap((key) => findDrive(duty, key, { variableSpeedRatings }) ?? [])
    .slice(0, maxCompared);
  const priceOf = await loadDrivePrices(actor, accountId, drives);
  return drives.map((drive) => ({ drive, price: priceOf(drive) }));
}
