import type { OpenCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { inOwnPulleys } from "@/lib/desk/designs/own-pulleys";
import type { Drive, ExistingDrive } from "@/lib/engine";
import { coggedOption } from "./cogged";
import { newOption } from "./new-drive";
import type { Option, Replacement } from "./option";

/** The same belts, cogged belts and a new drive, in that order. `present` is the drive as checked. */
export function findOptions(
  existing: ExistingDrive,
  present: Drive,
  catalogue: OpenCatalogue,
): Option[] {
  const same: Replacement = {
    kind: "same",
    drive: inOwnPulleys(existing, present),
    source: { existing, beltsOnly: true },
  };
  return [
    { kind: "same", replacement: same, notes: [] },
    coggedOption(existing, present, catalogue),
    newOption(existing, present, catalogue),
  ];
}

/** What can be sold, the same belts first. */
export function replacementsOf(options: Option[]): Replacement[] {
  return options.flatMap(({ replacement }) => replacement ?? []);
}
