import type { CapacityCurve, Drive, Duty, ExistingDrive, Step } from "@/lib/engine";
import { readStored } from "@/lib/platform/database/stored";

interface Calculated {
  version: 1;
  drive: Drive;
  steps: Step[];
  /** Absent when the drive has no rating. */
  curve?: CapacityCurve;
}

/** A drive and its calculation as they were when saved. Both kinds of `duty` hold the service. */
export type DesignSnapshot =
  | (Calculated & { kind: "sized"; duty: Duty })
  | (Calculated & { kind: "checked"; duty: ExistingDrive });

/** Not checked against today's schemas: a revision must still open after the limits change. */
export function readSnapshot(json: unknown): DesignSnapshot {
  return readStored<DesignSnapshot>("design snapshot", json, [1]);
}
