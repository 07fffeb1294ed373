import type { Service } from "../base/duty";
import type { Step, Warning } from "../base/types";
import type { Pair } from "../fixed-ratio/layout";
import { put, step } from "../mechanics/steps";
import { EPSILON, round } from "../mechanics/tables";

export const BALANCE_FROM_MS = 30;
/** For a pulley whose diameter is under four times its face. */
const BALANCE_WIDE_ABOVE_MS = 20;
const CONSULT_FROM_MS = 33;

export function balanceWarnings(
  { beltSpeedMs, smallMm }: Pair,
  faceMm: number,
  steps?: Step[],
): Warning[] {
  const fromMs = smallMm < 4 * faceMm ? BALANCE_WIDE_ABOVE_MS : BALANCE_FROM_MS;
  steps?.push(
    step(
      "balancing-speed",
      "v0(d / B)",
      put`v0(${smallMm} / ${faceMm})`,
      fromMs,
      "m/s",
      "optibelt-v",
    ),
  );
  if (beltSpeedMs < fromMs) return [];
  const serious = beltSpeedMs >= CONSULT_FROM_MS;
  const code = serious ? "balance-precisely" : "balance-pulleys";
  return [{ code, serious, beltSpeedMs: round(beltSpeedMs, 1) }];
}

export function idlerWarnings(
  { smallMm }: Pair,
  { idler, reversing = false }: Service,
  steps?: Step[],
): Warning[] {
  if (!idler) return [];
  const outsideMm = 1.35 * smallMm;
  steps?.push(
    step("inside-idler", "di = d", put`${smallMm}`, smallMm, "mm", "optibelt-v"),
    step("outside-idler", "di = 1.35 × d", put`1.35 × ${smallMm}`, outsideMm, "mm", "optibelt-v"),
  );
  const sizes = { insideMm: Math.ceil(smallMm), outsideMm: Math.ceil(outsideMm - EPSILON) };
  return [{ code: "idler-derates", serious: false, ...sizes, reversing }];
}
