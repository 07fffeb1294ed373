import { capacityCurve, checkDrive, explainDrive, findDrive } from "@/lib/engine";
import type { Duty, ExistingDrive, SizeOptions } from "@/lib/engine";
import { UserError } from "@/lib/formats/errors";
import type { DesignSnapshot } from "./snapshot";

/** All that a browser may say about a design: the result is always worked out again here. */
export type DesignSource = { duty: Duty; key: string } | { existing: ExistingDrive };

export function calculateDesign(
  source: DesignSource,
  variableSpeedRatings: SizeOptions["variableSpeedRatings"],
): DesignSnapshot {
  if ("existing" in source) {
    const duty = source.existing;
    const { verdict, drive } = checkDrive(duty);
    if (verdict !== "ok" || !drive) throw new UserError("designs.errors.notSound");
    const [steps, curve] = [explainDrive(duty, drive), capacityCurve(duty, drive)];
    return { version: 1, kind: "checked", duty, drive, steps, curve };
  }
  const { duty, key } = source;
  const drive = findDrive(duty, key, { variableSpeedRatings });
  if (!drive) throw new UserError("designs.errors.noSuchDrive");
  const [steps, curve] = [explainDrive(duty, drive), capacityCurve(duty, drive)];
  return { version: 1, kind: "sized", duty, drive, steps, curve };
}
