import type { Formatter } from "@/lib/formats/i18n/format";

/** A net unit price as one says it on the telephone: to the cent, unless it is under one. */
export function spokenPrice(f: Formatter, amount: string): string {
  return Number(amount) < 1 ? f.unitPrice(amount) : f.money(amount);
}
