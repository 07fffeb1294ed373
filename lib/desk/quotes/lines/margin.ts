import { Decimal, lineNet, sum } from "@/lib/formats/money/totals";
import type { Line } from "./lines";

export interface Margin {
  amount: string;
  /** Of the selling price. Null when that is nothing. */
  pct: string | null;
  /** Priced lines that are left out, for want of a cost. */
  uncosted: number;
}

export type NettedLine = Pick<Line, "kind" | "quantity" | "unitCost"> & { net: string | null };

const total = (lines: NettedLine[]): string => sum(lines.flatMap(({ net }) => net ?? []));

/** A rebate among the lines is shared between the others by their amounts, fees apart. */
export function marginOf(lines: NettedLine[]): Margin | null {
  const priced = lines.filter(({ kind, net }) => kind !== "rebate" && net !== null);
  const costed = priced.filter(({ unitCost }) => unitCost !== null);
  if (costed.length === 0) return null;
  let net = new Decimal(total(costed));
  const rebate = total(lines.filter(({ kind }) => kind === "rebate"));
  if (Number(rebate) !== 0) {
    const sharing = (some: NettedLine[]): string =>
      total(some.filter(({ kind }) => kind !== "fee"));
    const [own, all] = [sharing(costed), sharing(priced)];
    if (Number(all) > 0) net = net.plus(new Decimal(rebate).times(own).div(all));
  }
  const costs = costed.map(({ quantity, unitCost }) =>
    lineNet({ quantity, unitPrice: unitCost ?? "0", discountPct: "0" }),
  );
  const amount = net.minus(sum(costs));
  return {
    amount: amount.toFixed(2),
    pct: net.isZero() ? null : amount.times(100).div(net).toFixed(1),
    uncosted: priced.length - costed.length,
  };
}
