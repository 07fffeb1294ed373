import type { SizeOptions } from "../base/results";
import type { Part, Pulley } from "../base/types";
import { bushCode } from "./bushes";

export type PulleyOrder = Pick<Pulley, "code" | "boreMm" | "bush" | "owned">;

/** Small pulley, large pulley, belts, bushes. Parts that are alike in every way share a line. */
export function billOfMaterials(
  driver: PulleyOrder,
  driven: PulleyOrder,
  driverIsSmall: boolean,
  belt?: { code: string; count: number },
): Part[] {
  const parts: Part[] = [];
  const bushes: Part[] = [];
  for (const role of driverIsSmall
    ? (["driver", "driven"] as const)
    : (["driven", "driver"] as const)) {
    const { code, boreMm, bush, owned } = role === "driver" ? driver : driven;
    if (owned) continue;
    if (bush) {
      add(parts, { code, quantity: 1, kind: "pulley", role, bush });
      add(bushes, { code: bushCode(bush, boreMm), quantity: 1, kind: "bush", role }, boreMm);
    } else add(parts, { code, quantity: 1, kind: "pulley", role }, boreMm);
  }
  if (belt) parts.push(beltPart(belt));
  parts.push(...bushes);
  return parts;
}

export function beltPart({ code, count }: { code: string; count: number }): Part {
  return { code, quantity: count, kind: "belt" };
}

function add(parts: Part[], part: Part, boreMm?: number): void {
  if (boreMm !== undefined) part.boreMm = boreMm;
  const twin = parts[0];
  if (twin?.code === part.code && twin.boreMm === boreMm && twin.bush === part.bush) {
    twin.quantity += 1;
    twin.role = "both";
  } else parts.push(part);
}

/** Infinity when one of the parts has no price. */
export function priceOfParts(parts: Part[], priceOf: SizeOptions["priceOf"]): number {
  let total = 0;
  for (const part of parts) {
    const price = priceOf?.(part.code, part.quantity, part);
    // Price lists have bushes by bore, and this one's bore is not known yet.
    if (price === undefined && part.kind === "bush" && part.boreMm === undefined) continue;
    if (price === undefined) return Infinity;
    total += price * part.quantity;
  }
  return total;
}
