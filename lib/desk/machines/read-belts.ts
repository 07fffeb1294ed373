import { readCode } from "@/lib/engine";
import { takeTypedQuantity } from "@/lib/formats/requests/read-entry";
import * as field from "@/lib/platform/forms/fields";
import type { NewDrive } from "./calculation";

export const mostBelts = 100;

export const beltsInvalid = { key: "machines.beltsInvalid", values: { max: mostBelts } } as const;

/** What joins two sets, as in "SPZ 1000 + 3 x SPA 1250". */
const SECOND_SET = /[+&;]|\s(?:and|et)\s|\s\d+\s*[x×]\s/i;

/**
 * "3 × SPA 2000". A belt that the engine does not know is kept as it is written. The number must be
 * given unless the belt runs alone, as a toothed or ribbed one does.
 */
export function readBelts(text: string, count?: string): NewDrive | undefined {
  const { designation, reading, unit, quantity = count } = takeTypedQuantity(text.trim());
  const part = reading.status === "part" ? reading.part : undefined;
  if (unit || (part && part.kind !== "belt") || !/\d/.test(designation) || designation.length > 60)
    return undefined;
  if (!part && SECOND_SET.test(designation)) return undefined;
  const known = part && readCode(part.code, "belt");
  const runsAlone = Boolean(known && (known.teeth ?? known.grooves));
  const beltCount = Number(quantity || (runsAlone ? 1 : 0));
  if (!Number.isInteger(beltCount) || beltCount < 1 || beltCount > mostBelts) return undefined;
  return { beltCode: part?.code ?? designation, beltCount };
}

export const beltsField = field
  .text(100)
  .transform((text, context) => readBelts(text) ?? field.refuse(context, beltsInvalid));
