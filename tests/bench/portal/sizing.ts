import { sizeDrive } from "@/lib/engine";
import { formatter } from "@/lib/formats/i18n/format";
import { typedValues } from "@/lib/desk/sizing/address";
import { href } from "@/lib/formats/url";
import { seededDuties } from "@/tests/unit/engine/duties";
import { besideBare, median, quantile, rounded, type Probe, type Verdict } from "./measure";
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

/** The whole page, over all families, at an account's prices, in turn with the bare one. No duty is asked twice. */
export async function measureSizing(site: Site, bare: Probe): Promise<Verdict> {
  const sales = await site.signIn("sales1");
  const [{ id }] = await site.sql(`SELECT id FROM "Account" WHERE reference = 'C1001'`);
  const paths = sizingPaths(warmCount + 100, id);
  const probes = paths.map((path) => probe(sales, path, "Recommended", priced));
  const { times, toBare } = await besideBare(bare, probes, warmCount);
  return {
    target: `a sizing page with prices at ${site.quotes} quotes, within 5× of the bare page`,
    found: `${rounded(toBare)}×; ${rounded(median(times))} ms; p95 ${rounded(quantile(times, 0.95))} ms`,
    met: toBare <= 5,
  };
}
