import { beltTraits, followsCubeLaw, type Drive, type ExistingDrive } from "@/lib/engine";
import { Decimal } from "@/lib/formats/money/totals";

/** What an estimate needs besides the drive. */
export interface Tariff {
  daysPerYear: number;
  /** Null when nobody has given one. */
  pricePerKwh: string | null;
}

/** A year's saving; negative when the option takes more. */
export interface Saving {
  kwh: number;
  money: string | null;
  /** What a faster fan or pump takes in addition. `kwh` is net of it. */
  fasterKwh: number;
}

type Running = Pick<ExistingDrive, "motorKw" | "absorbedKw" | "hoursPerDay" | "machine">;
type Belted = Pick<Drive, "profile" | "drivenRpm">;

export function efficiencyPct({ profile }: Pick<Drive, "profile">): number | undefined {
  return beltTraits(profile)?.efficiencyPct;
}

export function energyCost(kwh: number, { pricePerKwh }: Tariff): string | null {
  return pricePerKwh && new Decimal(pricePerKwh).times(kwh).toFixed(2);
}

/** At the motor's shaft. Undefined when either belt has no published efficiency. */
export function yearlySaving(
  { motorKw, absorbedKw = motorKw, hoursPerDay, machine }: Running,
  [before, after]: [Belted, Belted],
  tariff: Tariff,
): Saving | undefined {
  const [wasPct, isPct] = [efficiencyPct(before), efficiencyPct(after)];
  if (!wasPct || !isPct) return undefined;
  const takenKwh = (pct: number): number =>
    (absorbedKw * hoursPerDay * tariff.daysPerYear * 100) / pct;
  // A slower fan moves less air: what it does not take is no saving of the belt's.
  const speedUp = followsCubeLaw(machine) ? Math.max(after.drivenRpm / before.drivenRpm, 1) : 1;
  const kwh = Math.round(takenKwh(wasPct) - takenKwh(isPct) * speedUp ** 3) || 0;
  const fasterKwh = Math.round(takenKwh(isPct) * (speedUp ** 3 - 1));
  return { kwh, money: energyCost(kwh, tariff), fasterKwh };
}

/** Whole months, rounded up, for a saving to repay an extra cost. Undefined when it cannot be told, or never does. */
export function paybackMonths(
  extra: string | null,
  saving: Saving | undefined,
): number | undefined {
  if (extra === null || !saving || saving.kwh <= 0) return undefined;
  if (new Decimal(extra).lte(0)) return 0;
  if (saving.money === null || new Decimal(saving.money).isZero()) return undefined;
  return new Decimal(extra).times(12).div(saving.money).ceil().toNumber();
}
