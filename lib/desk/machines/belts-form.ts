import { z } from "zod";
import * as field from "@/lib/platform/forms/fields";

/** Which drives' belts are wanted. A machine with one drive has no boxes, and posts `all`. */
export const driveFields = {
  all: field.checkbox,
  drive: z.record(z.guid(), field.checkbox).transform(Object.keys),
};

export function drivesOf({ all, drive }: { all: boolean; drive: string[] }): string[] | undefined {
  return all ? undefined : drive;
}
