import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { checkDrive, type ExistingDrive } from "@/lib/engine";
import { UserError } from "@/lib/formats/errors";
import type { Actor } from "@/lib/platform/auth/actor";
import { checkedDrive, type NewDrive } from "./calculation";
import { keepDrive, type Place } from "./save-machine";

/** Undefined when its sizes are impossible. An overloaded drive is still what is fitted. */
export async function driveAsChecked(
  accountId: string | null,
  existing: ExistingDrive,
): Promise<NewDrive | undefined> {
  const { drive } = checkDrive(existing, (await openCatalogue(accountId)).options);
  return drive && checkedDrive(existing, drive);
}

export async function keepChecked(
  actor: Actor,
  place: Place,
  existing: ExistingDrive,
  replace: boolean,
): Promise<string> {
  const drive = await driveAsChecked(place.accountId, existing);
  if (!drive) throw new UserError("machines.impossible");
  return keepDrive(actor, place, drive, replace);
}
