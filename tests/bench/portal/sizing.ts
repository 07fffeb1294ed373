import { sizeDrive } from "@/lib/engine";
import { formatter } from "@/lib/formats/i18n/format";
import { typedValues } from "@/lib/desk/sizing/address";
import { href } from "@/lib/formats/url";
import { seededDuties } from "@/tests/unit/engine/duties";
import { median, quantile, rounded, timed, type Verdict } from "./measure";
import { probe, type Site } from "./site";

const warmCount = 40;
const f = formatter("en", { currency: "EUR", timeZone: "UTC" });

/** Varied duties that some drive meets: a page that says "nothing fits" has no prices to read. */
export function sizingPaths(count: number, account?: string): string[] {
  return seededDuties(count * 2, 2027)
    .filter((duty) => sizeDrive(duty).recommended)
    .slice(0, count)
    .map((duty) => href("/size", { ...typedValues(duty, f), account }));
}

export const priced = /€[1-9]/;

/** The whole page, over all families, at an account's prices. No duty is asked twice. */
export async function measureSizing(site: Site): Promise<Verdict> {
  const sales = await site.signIn("sales1");
  const [{ id }] = await site.sql(`SELECT id FROM "Account" WHERE reference = 'C1001'`);
  const all = [];
  for (const path of sizingPaths(warmCount + 100, id)) {
    all.push((await timed(probe(sales, path, "Recommended", priced))).ms);
  }
  const times = all.slice(warmCount);
  return {
    target: `sizing with prices at ${site.quotes} quotes, median under 50 ms`,
    found: `${rounded(median(times))} ms; p95 ${rounded(quantile(times, 0.95))} ms`,
    met: median(times) < 50,
  };
}
