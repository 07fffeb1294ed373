import type { CapacityCurve, Drive, Duty, ExistingDrive, Step } from "@/lib/engine";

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
  const version = (json as { version?: unknown } | null)?.version;
  if (version !== 1) throw new Error(`Unknown design snapshot version ${String(version)}`);
  return json as DesignSnapshot;
}
