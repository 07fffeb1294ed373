import { checkedDrive, type NewDrive } from "@/lib/desk/machines/calculation";
import { readBelts } from "@/lib/desk/machines/read-belts";
import type { OpenCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { findOptions, replacementsOf } from "@/lib/desk/savings/find-options";
import type { Replacement } from "@/lib/desk/savings/option";
import { checkDrive, type ExistingDrive, type Reason, type Verdict } from "@/lib/engine";
import { readStored } from "@/lib/platform/database/stored";
import type { FaultyRow } from "./row-content";

export interface CheckedRow {
  state: "checked";
  existing: ExistingDrive;
  verdict: Verdict;
  reasons: Reason[];
  /** The same belts first. Empty when the sizes are impossible. */
  replacements: Replacement[];
}

/** What became of one row of a survey. Prices and savings are worked out when it is read. */
export type SiteRow = { version: 1 } & (CheckedRow | FaultyRow);

export function readSiteRow(json: unknown): SiteRow {
  return readStored<SiteRow>("survey row", json, [1]);
}

export function checkRow(existing: ExistingDrive, catalogue: OpenCatalogue): SiteRow {
  const { verdict, drive, reasons } = checkDrive(existing, catalogue.options);
  const replacements = drive ? replacementsOf(findOptions(existing, drive, catalogue)) : [];
  return { version: 1, state: "checked", existing, verdict, reasons, replacements };
}

export function siteColumns(content: SiteRow): { sized: boolean; content: object } {
  return { sized: content.state === "checked" && content.replacements.length > 0, content };
}

/** What a row knows of its drive: all of it, or failing that its belts. */
export function driveOfRow(content: SiteRow): NewDrive | undefined {
  if (content.state === "faulty")
    return readBelts(content.texts.beltCode ?? "", content.texts.belts);
  const same = content.replacements[0]?.drive;
  return same && checkedDrive(content.existing, same);
}

/** A row that gives its belts and says nothing else is not at fault. */
export function isBeltsOnly(content: SiteRow): boolean {
  if (content.state !== "faulty" || !driveOfRow(content)) return false;
  const { motorKw, driverPulley, driverCode } = content.texts;
  return !motorKw || !(driverPulley ?? driverCode);
}
