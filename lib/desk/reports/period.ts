import { addDays, dayIn } from "@/lib/formats/days";
import type { Query } from "@/lib/formats/url";
import { getCompany } from "@/lib/desk/company/company";
import { readDays } from "@/lib/desk/quotes/queries/list-quotes";

/** Days in the company's time zone, both included. */
export interface Period {
  from: string;
  to: string;
}

export interface Scope extends Period {
  timeZone: string;
  today: string;
}

export type Preset = "days30" | "month" | "lastMonth" | "year" | "lastYear";

/** The periods that are one click away. */
export function presets(today: string): Record<Preset, Period> {
  const month = `${today.slice(0, 7)}-01`;
  const year = `${today.slice(0, 4)}-01-01`;
  const [monthBefore, yearBefore] = [addDays(month, -1), addDays(year, -1)];
  return {
    days30: { from: addDays(today, -29), to: today },
    month: { from: month, to: today },
    lastMonth: { from: `${monthBefore.slice(0, 7)}-01`, to: monthBefore },
    year: { from: year, to: today },
    lastYear: { from: `${yearBefore.slice(0, 4)}-01-01`, to: yearBefore },
  };
}

/** With no last day, a period runs to today; with no first day, it is 30 days long. */
export async function readScope(query: Query, now = new Date()): Promise<Scope> {
  const { timeZone } = await getCompany();
  const today = dayIn(timeZone, now);
  const { from, to = from && from > today ? from : today } = readDays(query);
  return { from: from ?? presets(to).days30.from, to, timeZone, today };
}
