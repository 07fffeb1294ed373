import { addDays, isoDay } from "@/lib/formats/days";
import { href } from "@/lib/formats/url";
import { besideBare, median, rounded, type Probe, type Verdict } from "./measure";
import { probe, type Site } from "./site";

/** What only a filled table of each view holds. */
const views = {
  salesperson: "Sample sales 1",
  customer: "The first 25 are shown",
  brand: "brand=name",
  family: "family=name",
  reasons: "reason=expired",
  stopped: "The first 25 are shown",
};

/** The default period has no `from`. The longer ones have no target, and are asked for less often. */
function periods() {
  const daysAgo = (days: number) => addDays(isoDay(new Date()), -days);
  return [
    { name: "30 days", from: undefined, warmCount: 20, count: 40 },
    { name: "a year", from: daysAgo(364), warmCount: 1, count: 5 },
    { name: "three years", from: daysAgo(1096), warmCount: 1, count: 3 },
  ];
}

/** Each table of the reports for each period, in turn with the bare page. */
export async function measureReports(site: Site, bare: Probe): Promise<Verdict[]> {
  const manager = await site.signIn("manager");
  const table = {};
  const usual = [];
  for (const [view, words] of Object.entries(views)) {
    table[view] = {};
    for (const { name, from, warmCount, count } of periods()) {
      const page = probe(manager, href("/reports", { from, view }), "on what was won", words);
      const turns = Array<Probe>(warmCount + count).fill(page);
      const { times, toBare } = await besideBare(bare, turns, warmCount);
      table[view][name] = `${rounded(median(times), 0)} ms, ${rounded(toBare)}×`;
      if (!from) usual.push(toBare);
    }
  }
  console.table(table);
  const [opening, ...others] = usual;
  const within = others.filter((ratio) => ratio <= 10).length;
  return [
    {
      target: `the reports open at ${site.quotes} quotes within 10× of the bare page`,
      found: table["salesperson"]["30 days"],
      met: opening <= 10,
    },
    {
      target: "so does each of their other tables",
      found: `${within} of ${others.length}; ${rounded(Math.max(...others))}× at worst`,
      met: within === others.length,
    },
  ];
}
