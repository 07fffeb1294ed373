import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { priceDrive, type DrivePrice } from "@/lib/desk/catalogue/pricing/price-drive";
import type { ExistingDrive } from "@/lib/engine";
import { Decimal } from "@/lib/formats/money/totals";
import { paybackMonths, yearlySaving, type Saving, type Tariff } from "./energy";
import type { Replacement } from "./option";

/** A replacement, measured against buying the same belts again. */
export interface Estimate extends Replacement {
  price: DrivePrice;
  /** Null when either has no price. */
  extra: string | null;
  saving?: Saving;
  paybackMonths?: number;
}

/** `replacements` start with the same belts. */
export function estimate(
  existing: ExistingDrive,
  replacements: Replacement[],
  book: PriceBook,
  tariff: Tariff,
): Estimate[] {
  const priced = replacements.map((one) => ({ ...one, price: priceDrive(one.drive, book) }));
  const same = priced[0]!;
  return priced.map((one) => {
    const [own, base] = [one.price.total, same.price.total];
    const extra = own && base && new Decimal(own).minus(base).toFixed(2);
    const saving = yearlySaving(existing, [same.drive, one.drive], tariff);
    return { ...one, extra, saving, paybackMonths: paybackMonths(extra, saving) };
  });
}
