import { addDays, daysBetween } from "@/lib/formats/days";

/** These are rules of our own for when to speak up. None says how long a belt lasts. */
export const dueRules = { soonDays: 30, hungryChanges: 3, hungryDays: 365 };

const daysPerMonth = 365.25 / 12;

/** Days as YYYY-MM-DD, in any order. */
export interface Upkeep {
  changes: string[];
  orders: string[];
  intervalMonths: number | null;
}

export interface Outlook {
  dueOn: string | null;
  /** What `dueOn` rests on. */
  basis: "interval" | "changes" | "orders" | null;
  /** Until then, it is pointed out for eating belts. */
  hungryUntil: string | null;
}

const inOrder = (days: string[]): string[] => [...new Set(days)].sort();

function medianGap(days: string[]): number | undefined {
  const gaps = days.slice(1).map((day, index) => daysBetween(days[index]!, day));
  gaps.sort((a, b) => a - b);
  const middle = (gaps.length - 1) / 2;
  return gaps.length > 0 ? (gaps[Math.floor(middle)]! + gaps[Math.ceil(middle)]!) / 2 : undefined;
}

/** Three changes within a year, unless the customer's own interval is no more than twice their spacing. */
function hungryUntil(changes: string[], intervalDays: number | undefined): string | null {
  const latest = changes.slice(-dueRules.hungryChanges);
  if (latest.length < dueRules.hungryChanges) return null;
  const until = addDays(latest[0]!, dueRules.hungryDays);
  const planned = intervalDays !== undefined && intervalDays <= 2 * medianGap(latest)!;
  return planned || until < latest.at(-1)! ? null : until;
}

/** Belts are due one interval after their last change or order: the customer's own, else the usual one so far. */
export function outlookOf({ intervalMonths, ...log }: Upkeep): Outlook {
  const [changes, orders] = [inOrder(log.changes), inOrder(log.orders)];
  const interval = intervalMonths ? intervalMonths * daysPerMonth : undefined;
  const gaps = { interval, changes: medianGap(changes), orders: medianGap(orders) };
  const basis = (["interval", "changes", "orders"] as const).find((one) => gaps[one] !== undefined);
  const last = inOrder([...changes, ...orders]).at(-1);
  return {
    ...(basis && last
      ? { dueOn: addDays(last, Math.round(gaps[basis]!)), basis }
      : { dueOn: null, basis: null }),
    hungryUntil: hungryUntil(changes, interval),
  };
}
