import type { Actor } from "@/lib/platform/auth/actor";
import { findDrive, type Drive, type Duty } from "@/lib/engine";
import { priceDrive, type DrivePrice } from "@/lib/desk/catalogue/pricing/price-drive";
import { catalogueFor } from "./sizer";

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
  const { book, options } = await catalogueFor(actor, accountId);
  const drives = keys.flatMap((key) => findDrive(duty, key, options) ?? []).slice(0, maxCompared);
  return drives.map((drive) => ({ drive, price: priceDrive(drive, book) }));
}
