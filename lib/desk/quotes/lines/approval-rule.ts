import type { Offer } from "@/lib/desk/catalogue/pricing/offer";
import type { Company } from "@/lib/desk/company/company";
import { Decimal, netUnitPrice } from "@/lib/formats/money/totals";
import type { PricedDraft } from "./draft";
import { lineName, todaysOffer, type Line } from "./lines";
import { rebateOf, type Rebate } from "./options";

type Exact = InstanceType<typeof Decimal>;

/** The lines that pass one limit. */
export interface ApprovalReason {
  /** `rebate` is a discount that passes its limit only with the line's share of the rebate. */
  rule: "discount" | "rebate" | "margin";
  limitPct: string;
  /** The largest discount among them, or the lowest margin. */
  pct: string;
  lines: { id: string; name: string }[];
}

type Judged = Pick<PricedDraft, "drives" | "lines" | "book"> & { quote: { createdAt: Date } };

type Breach = Omit<ApprovalReason, "lines">;

const dayMs = 86_400_000;

/** A rebate is spread over the smallest order that can hold the line. */
function lessRebate(net: Exact, line: Line, rebate: Rebate | undefined): Exact {
  if (!rebate || line.kind === "fee") return net;
  const order = rebate.leastWith.get(line.id) ?? rebate.least;
  return Number(order) > 0 ? net.minus(net.times(rebate.amount).div(order)) : net;
}

/**
 * What the discount is measured from: today's price for the quantity, so that a lowered price counts
 * like a discount. While the draft is young, a rise since the line was priced is not held against it.
 */
function referenceOf(line: Line, unitPrice: string, offer: Offer, young: boolean): Exact {
  const today = offer.referencePrice ?? unitPrice;
  return Decimal.min(today, young && offer.referencePrice ? (line.referencePrice ?? today) : today);
}

function discountBreach(
  reference: Exact,
  net: Exact,
  rebated: Exact,
  limit: Exact,
): Breach | undefined {
  const least = reference.times(new Decimal(100).minus(limit)).div(100);
  if (rebated.gte(least)) return undefined;
  return {
    rule: net.gte(least) ? "rebate" : "discount",
    limitPct: limit.toFixed(),
    pct: reference.minus(rebated).times(100).div(reference).toFixed(2, Decimal.ROUND_UP),
  };
}

function marginBreach(
  net: Exact,
  unitCost: string | null,
  floorPct: string | undefined,
): Breach | undefined {
  if (unitCost === null || floorPct === undefined) return undefined;
  const margin = net.minus(unitCost).times(100);
  if (margin.gte(net.times(floorPct))) return undefined;
  // What is given away has no selling price to measure from: all its cost is lost.
  const pct = net.isZero() ? "-100" : margin.div(net).toFixed(2, Decimal.ROUND_FLOOR);
  return { rule: "margin", limitPct: floorPct, pct };
}

/**
 * Why a manager must approve a draft; empty if none need. Every line that is offered is looked at,
 * since any of them can be chosen later.
 */
export function approvalReasons(draft: Judged, company: Company, now: Date): ApprovalReason[] {
  const rebate = rebateOf(draft);
  const young = now.getTime() - draft.quote.createdAt.getTime() < company.validityDays * dayMs;
  const [threshold, leeway] = [
    company.approvalThresholdPct.toFixed(),
    company.approvalLeewayPct.toFixed(),
  ];
  const floor = company.marginFloorPct?.toFixed();

  function breachOf(line: Line): Breach | undefined {
    const { unitPrice, discountPct } = line;
    if (unitPrice === null || line.kind === "rebate") return undefined;
    const offer = todaysOffer(line, draft.book);
    const net = new Decimal(netUnitPrice({ unitPrice, discountPct }));
    const rebated = lessRebate(net, line, rebate);
    const limit = Decimal.max(threshold, new Decimal(offer.discountPct).plus(leeway));
    return (
      discountBreach(referenceOf(line, unitPrice, offer, young), net, rebated, limit) ??
      marginBreach(rebated, line.unitCost, floor)
    );
  }

  const reasons = new Map<string, ApprovalReason>();
  for (const line of draft.lines) {
    const breach = breachOf(line);
    if (!breach) continue;
    const key = `${breach.rule} ${breach.limitPct}`;
    const reason = reasons.get(key) ?? { ...breach, lines: [] };
    reason.pct = Decimal[breach.rule === "margin" ? "min" : "max"](
      reason.pct,
      breach.pct,
    ).toFixed();
    reason.lines.push({ id: line.id, name: lineName(line) });
    reasons.set(key, reason);
  }
  return [...reasons.values()];
}

export function needsApproval(draft: Judged, company: Company, now: Date): boolean {
  return approvalReasons(draft, company, now).length > 0;
}
