import BaseDecimal from "decimal.js";

/** Wide enough that no product of a quantity, a price and a discount is rounded before the cent. */
export const Decimal = BaseDecimal.clone({ precision: 50, rounding: BaseDecimal.ROUND_HALF_UP });

export interface PricedLine {
  /** Three decimals at most, which a number holds digit for digit. */
  quantity: number;
  unitPrice: string;
  discountPct: string;
}

export interface Totals {
  net: string;
  vat: { ratePct: string; base: string; amount: string }[];
  gross: string;
}

/** The unit price less its discount, exactly. */
export function netUnitPrice({ unitPrice, discountPct }: Omit<PricedLine, "quantity">): string {
  return new Decimal(100).minus(discountPct).times(unitPrice).div(100).toFixed();
}

/** Quantity × unit price × (1 − discount), rounded half-up to the cent. */
export function lineNet(line: PricedLine): string {
  return new Decimal(netUnitPrice(line)).times(line.quantity).toFixed(2);
}

/** The net unit price to print: to the cent, or with the further decimals that the line's amount needs. */
export function printedNetPrice(line: PricedLine): string {
  const exact = new Decimal(netUnitPrice(line));
  const givesAmount = (price: string): boolean =>
    lineNet({ ...line, unitPrice: price, discountPct: "0" }) === lineNet(line);
  // A price that is not discounted reads the same in both columns.
  const short = Number(line.discountPct) === 0 ? [] : [exact.toFixed(2), exact.toFixed(3)];
  return short.find(givesAmount) ?? exact.toFixed(4);
}

export function sum(amounts: string[]): string {
  return amounts.reduce((total, amount) => total.plus(amount), new Decimal(0)).toFixed(2);
}

/** A percentage of an amount, rounded half-up to the cent. */
export function shareOf(amount: string, pct: string): string {
  return new Decimal(amount).times(pct).div(100).toFixed(2);
}

/** VAT is rounded once per rate, as EN 16931 does for the invoice that will follow. */
export function totals(lines: { net: string; vatRatePct: string }[]): Totals {
  const rates = new Set(lines.map((line) => new Decimal(line.vatRatePct).toFixed()));
  const vat = [...rates].map((ratePct) => {
    const base = sum(
      lines.filter((line) => new Decimal(ratePct).eq(line.vatRatePct)).map((line) => line.net),
    );
    return { ratePct, base, amount: shareOf(base, ratePct) };
  });
  const net = sum(vat.map(({ base }) => base));
  return { net, vat, gross: sum([net, ...vat.map(({ amount }) => amount)]) };
}
