import { spareRule } from "@/lib/desk/machines/spares";
import type { Estimate } from "@/lib/desk/savings/estimate";
import type { Verdict } from "@/lib/engine";

export const siteRules = { paybackMonths: 24, ...spareRule };

export const standings = ["overloaded", "improvable", "sound", "unrated", "faulty"] as const;
export type Standing = (typeof standings)[number];

export interface Judgement {
  standing: Standing;
  proposal?: Estimate;
  /** It could save energy, but no payback can be told for want of a price. */
  undecided?: boolean;
}

const last = Number.MAX_SAFE_INTEGER;

/**
 * What to do about a drive. An overloaded one gets the cheapest option that carries it. A sound one
 * gets the option that saves most among those that pay back in time.
 */
export function judge(verdict: Verdict, estimates: Estimate[]): Judgement {
  if (verdict === "impossible") return { standing: "faulty" };
  if (verdict === "unrated") return { standing: "unrated" };
  const others = estimates.filter(({ kind }) => kind !== "same");
  if (verdict === "overloaded") {
    const rank = ({ price }: Estimate): number => Number(price.total ?? last);
    return { standing: "overloaded", proposal: others.sort((a, b) => rank(a) - rank(b))[0] };
  }
  const [proposal] = others
    .filter(({ paybackMonths = last }) => paybackMonths <= siteRules.paybackMonths)
    .sort((a, b) => b.saving!.kwh - a.saving!.kwh);
  if (proposal) return { standing: "improvable", proposal };
  const savers = others.filter(({ saving }) => saving && saving.kwh > 0);
  const undecided = savers.length > 0 && savers.every((one) => one.paybackMonths === undefined);
  return { standing: "sound", undecided };
}
