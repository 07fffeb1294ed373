import type { Staff } from "@/lib/platform/auth/actor";
import type { Company } from "@/lib/desk/company/company";
import type { Account } from "@/lib/platform/database/generated/client";
import type { Message } from "@/lib/formats/i18n/translator";
import { Decimal, lineNet, netUnitPrice, sum } from "@/lib/formats/money/totals";
import type { Offer } from "@/lib/desk/catalogue/pricing/offer";
import { isoDay } from "@/lib/formats/days";
import { alternatives } from "@/lib/desk/documents/choices";
import { isWording } from "@/lib/desk/documents/quote-document";
import type { Draft } from "./draft";
import { netOf, todaysOffer, type Line } from "./lines";
import { picksOf, rebateOf, type Rebate } from "./options";

/**
 * The whole discount on a line, when a manager must approve it. It is measured from today's price
 * for the quantity, so a lowered price counts like a discount; the account's own never needs approval.
 * A rebate is spread over the smallest order that can hold the line.
 */
export function discountToApprove(
  line: Line,
  offer: Offer,
  company: Company,
  rebate?: Rebate,
): string | null {
  const { unitPrice, discountPct } = line;
  if (unitPrice === null || line.kind === "rebate") return null;
  const reference = new Decimal(offer.referencePrice ?? unitPrice);
  if (reference.isZero()) return null;
  let net = new Decimal(netUnitPrice({ unitPrice, discountPct }));
  const order = rebate?.leastWith.get(line.id) ?? rebate?.least ?? "0";
  if (rebate && Number(order) > 0) net = net.minus(net.times(rebate.amount).div(order));
  const given = reference.minus(net).times(100).div(reference);
  const allowed = Decimal.max(company.approvalThresholdPct.toFixed(), offer.discountPct);
  return given.gt(allowed) ? given.toFixed(2, Decimal.ROUND_UP) : null;
}

/** Every line that is offered is looked at, since any of them can be chosen later. */
export function needsApproval(draft: Draft, company: Company): boolean {
  const rebate = rebateOf(draft);
  return draft.lines.some((line) =>
    discountToApprove(line, todaysOffer(line, draft.book), company, rebate),
  );
}

export interface Margin {
  amount: string;
  /** Of the selling price. Null when that is nothing. */
  pct: string | null;
  /** Priced lines that are left out, for want of a cost. */
  uncosted: number;
}

/** A rebate among the lines is shared between the others, by their amounts. */
export function marginOf(lines: Line[]): Margin | null {
  const netted = lines.flatMap((line) => {
    const net = netOf(line);
    return net === null
      ? []
      : { kind: line.kind, quantity: line.quantity, unitCost: line.unitCost, net };
  });
  const total = (some: typeof netted): string => sum(some.map(({ net }) => net));
  const priced = netted.filter(({ kind }) => kind !== "rebate");
  const costed = priced.filter(({ unitCost }) => unitCost !== null);
  if (costed.length === 0) return null;
  const before = new Decimal(total(priced));
  const net = before.isZero()
    ? before
    : new Decimal(total(costed)).times(total(netted)).div(before);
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
export function obstacles(
  draft: Draft,
  account: Pick<Account, "vatTreatment" | "vatNumber">,
  today: string,
): Message[] {
  const found: Message[] = [];
  const { quote } = draft;
  const requests = draft.lines.filter(({ kind }) => kind === "request").length;
  const lines = draft.lines.filter((line) => !isWording(line) && line.kind !== "request");
  const count = lines.filter(({ unitPrice }) => unitPrice === null).length;
  if (requests > 0) found.push({ key: "quotes.obstacle.unsettled", values: { count: requests } });
  if (lines.length === 0) found.push({ key: "quotes.obstacle.empty" });
  if (count > 0) found.push({ key: "quotes.obstacle.unpriced", values: { count } });
  for (const [choice, group] of alternatives(picksOf(draft))) {
    if (group.length < 2) found.push({ key: "quotes.obstacle.alone", values: { choice } });
  }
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
