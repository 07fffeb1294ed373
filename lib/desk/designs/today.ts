import { rateAgain, type BeltGrade, type Drive } from "@/lib/engine";
import type { DesignSnapshot } from "./snapshot";

/**
 * A saved drive as today's engine rates it with a belt of this grade, when that overloads it or
 * cannot rate it. A
 * basis that the user chose holds for as long as the belt has no brand.
 */
export function overloadedToday(
  { duty, drive }: DesignSnapshot,
  grade: BeltGrade,
): Drive | undefined {
  const today = rateAgain(duty, drive, grade.brand || !duty.basis ? grade : undefined);
  const unrated = today?.capacityKw === undefined && drive.capacityKw !== undefined;
  return unrated || (today?.loadPct ?? 0) > 100 ? today : undefined;
}
