import type { Staff } from "@/lib/platform/auth/actor";
import type { Company } from "@/lib/desk/company/company";
import type { Account } from "@/lib/platform/database/generated/client";
import type { Message } from "@/lib/formats/i18n/translator";
import { Decimal, lineNet, netUnitPrice, sum } from "@/lib/formats/money/totals";
import type { Offer } from "@/lib/desk/catalogue/offer";
import { isoDay } from "@/lib/formats/days";
import type { Draft } from "./draft";
import { netOf, netTotalOf, todaysOffer, type Line } from "./lines";

/**
 * The whole discount on a line, when a manager must approve it. It is measured from today's price
 * for the quantity, so a lowered price counts like a discount; the account's own never needs approval.
 */
export function discountToApprove(line: Line, offer: Offer, company: Company): string | null {
  const { unitPrice, discountPct } = line;
  if (unitPrice === null) return null;
  const reference = new Decimal(offer.referencePrice ?? unitPrice);
  if (reference.isZero()) return null;
  const net = netUnitPrice({ unitPrice, discountPct });
  const given = reference.minus(net).times(100).div(reference);
  const allowed = Decimal.max(company.approvalThresholdPct.toFixed(), offer.discountPct);
  return given.gt(allowed) ? given.toFixed(2, Decimal.ROUND_UP) : null;
}

export function needsApproval({ lines, book }: Draft, company: Company): boolean {
  return lines.some((line) => discountToApprove(line, todaysOffer(line, book), company));
}

export interface Margin {
  amount: string;
  /** Of the selling price. Null when that is nothing. */
  pct: string | null;
  /** Priced lines that are left out, for want of a cost. */
  uncosted: number;
}

export function marginOf(lines: Line[]): Margin | null {
  const priced = lines.filter((line) => netOf(line) !== null);
  const costed = priced.filter(({ unitCost }) => unitCost !== null);
  if (costed.length === 0) return null;
  const net = new Decimal(netTotalOf(costed));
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

/** What must be put right before anyone can send the draft. */
export function obstacles({ quote, lines }: Draft, account: Account, today: string): Message[] {
  const found: Message[] = [];
  const count = lines.filter(({ unitPrice }) => unitPrice === null).length;
  if (lines.length === 0) found.push({ key: "quotes.obstacle.empty" });
  if (count > 0) found.push({ key: "quotes.obstacle.unpriced", values: { count } });
  if (quote.validUntil && isoDay(quote.validUntil) < today) {
    found.push({ key: "quotes.obstacle.lapsed" });
  }
  if (account.vatTreatment === "intraEu" && !account.vatNumber) {
    found.push({ key: "quotes.obstacle.vatNumber" });
  }
  return found;
}

/** A manager who sends a quote approves it by doing so. */
export function mustAskApproval(actor: Staff, draft: Draft, company: Company): boolean {
  return actor.role !== "manager" && !draft.quote.approvedAt && needsApproval(draft, company);
}
