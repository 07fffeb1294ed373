import type { ReactNode } from "react";
import type { DrivePrice } from "@/lib/desk/catalogue/pricing/price-drive";
import type { Words } from "@/lib/formats/i18n/words";

export interface PriceWords {
  amount?: string;
  /** What the amount leaves out, or why there is none. */
  note?: string;
}

export function priceWords({ total, withoutBushes }: DrivePrice, { t, f }: Words): PriceWords {
  if (!total) return { note: t("sizing.onRequest") };
  return { amount: f.money(total), ...(withoutBushes && { note: t("sizing.plusBushes") }) };
}

export function PriceText({ amount, note }: PriceWords): ReactNode {
  if (!amount) return <span className="font-normal text-muted">{note}</span>;
  return (
    <>
      {amount}
      {note && <span className="block text-xs font-normal tracking-normal text-muted">{note}</span>}
    </>
  );
}
