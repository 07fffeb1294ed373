import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import {
  capacityCurve,
  checkDrive,
  explainDrive,
  findDrive,
  type Drive,
  type Duty,
  type ExistingDrive,
  type SizeOptions,
} from "@/lib/engine";
import { UserError } from "@/lib/formats/errors";
import type { Transaction } from "@/lib/platform/database/client";
import { inOwnPulleys } from "./own-pulleys";
import type { DesignSnapshot } from "./snapshot";

/** All that a browser may say about a design: the result is always worked out again here. */
export type DesignSource =
  | { duty: Duty; key: string }
  /** With `beltsOnly` the pulleys stay, and the belts may be had even if they are overloaded. */
  | { existing: ExistingDrive; beltsOnly?: true };

type Question = { kind: "sized"; duty: Duty } | { kind: "checked"; duty: ExistingDrive };

export function snapshotOf(question: Question, drive: Drive): DesignSnapshot {
  const [steps, curve] = [explainDrive(question.duty, drive), capacityCurve(question.duty, drive)];
  return { ...question, version: 1, drive, steps, curve };
}

/** Undefined when the drive does not meet the duty. */
export function calculateDesign(
  source: DesignSource,
  options: SizeOptions,
): DesignSnapshot | undefined {
  if ("existing" in source) {
    const { existing: duty, beltsOnly } = source;
    const { verdict, drive } = checkDrive(duty, options);
    if (!drive || (verdict !== "ok" && !beltsOnly)) return undefined;
    return snapshotOf({ kind: "checked", duty }, beltsOnly ? inOwnPulleys(duty, drive) : drive);
  }
  const drive = findDrive(source.duty, source.key, options);
  return drive && snapshotOf({ kind: "sized", duty: source.duty }, drive);
}

/**
 * On the articles that the account would be sold; failing that, on those of list prices, which are
 * what was shown if the account was named only on saving.
 */
export async function calculateFor(
  accountId: string,
  source: DesignSource,
  tx?: Transaction,
): Promise<DesignSnapshot> {
  for (const priced of [accountId, null]) {
    const snapshot = calculateDesign(source, (await openCatalogue(priced, tx)).options);
    if (snapshot) return snapshot;
  }
  throw new UserError(
    "existing" in source ? "designs.errors.notSound" : "designs.errors.noSuchDrive",
  );
}
