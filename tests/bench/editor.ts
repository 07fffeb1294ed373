/** Times adding a line to a draft, beside release 1.1.0. docs/performance.md gives the method. */
import { encodeReply } from "next/dist/compiled/react-server-dom-webpack/client.edge.js";
import { bodyOf } from "@/components/quotes/state/post-draft";
import { filledIn, type Visitor } from "@/tests/system/support/visitor";
import { median, rounded, timed, type Probe } from "./portal/measure";
import { report, withSites } from "./portal/run";
import { probe, type Site } from "./portal/site";
import { inRelease } from "./released";

const [warmRounds, rounds] = [100, 150];
const [quantity, part] = ["4", "SPB 2500"];

async function posting(sales: Visitor, path: string, form: FormData, headers = {}): Promise<Probe> {
  const encoded = new Response(form);
  const body = Buffer.from(await encoded.arrayBuffer());
  return {
    ...probe(sales, path, part),
    post: {
      body,
      headers: { ...Object.fromEntries(encoded.headers), origin: sales.origin, ...headers },
    },
  };
}

/** The release's script posts the whole form to its action, which draws the page again. */
async function releasedRequest(sales: Visitor, path: string) {
  const fields = { intent: "add", "add.code": part, "add.quantity": quantity };
  const form = filledIn(await sales.get(path), 'name="version"', fields);
  const marks = [...form.keys()].filter((name) => name.startsWith("$ACTION"));
  const { id } = JSON.parse(form.get(marks.find((name) => name.endsWith(":0"))));
  for (const name of marks) form.delete(name);
  return posting(sales, path, await encodeReply([{}, form]), { "next-action": id });
}

function currentRequest(sales: Visitor, path: string) {
  const fields = { version: "1", page: "1", intent: "add", entry: `${quantity} x ${part}` };
  return posting(sales, `${path}/draft`, bodyOf(fields));
}

/** A draft of that many different belts, and the way to time one more line on it. */
async function draftOf(site: Site, count: number, request: typeof currentRequest) {
  const sales = await site.signIn("sales1");
  const belts = await site.sql(
    `SELECT DISTINCT part FROM "Article" WHERE kind = 'belt' ORDER BY part LIMIT ${count}`,
  );
  const paste = belts.map((belt) => `2 x ${belt.part}`).join("\n");
  const fields = { account: "C1001", title: "Bench", paste };
  const { path } = await sales.submit(await sales.get("/quotes/new"), 'name="paste"', fields);
  const ofDraft = `"quoteId" = '${path.split("/").at(-1)}'`;
  return async () => {
    const { ms } = await timed(await request(sales, path));
    const [added, ...others] = await site.sql(
      `DELETE FROM "QuoteLine" WHERE ${ofDraft} AND position >= ${count} RETURNING part, "unitPrice"`,
    );
    if (added?.part !== part || !added.unitPrice || others.length > 0)
      throw new Error(`${path} did not gain one priced line after its ${count}.`);
    return ms;
  };
}

await withSites(async (install) => {
  const [released, current] = [await install(10_000, inRelease("1.1.0")), await install(10_000)];
  await Promise.all([released.settle(), current.settle()]);
  const turns = [];
  // The new line is the tenth or the hundredth: one more would be alone on a second page.
  for (const count of [9, 99])
    turns.push(
      await draftOf(released, count, releasedRequest),
      await draftOf(current, count, currentRequest),
    );
  const times = turns.map(() => []);
  for (let round = 0; round < warmRounds + rounds; round++)
    for (const [index, turn] of turns.entries()) times[index].push(await turn());
  const [then10, now10, then100, now100] = times.map((all) => median(all.slice(warmRounds)));
  const within = (target: string, ms: number, yardstick: number, limit: number) => ({
    target,
    found: `${rounded(ms / yardstick, 2)}×; ${rounded(ms)} ms against ${rounded(yardstick)} ms`,
    met: ms <= limit * yardstick,
  });
  report(
    within("adding a line to 10 takes half the release's time", now10, then10, 0.5),
    within("adding a line to 100 takes half the release's time", now100, then100, 0.5),
    within("adding a line to 100 takes at most 1.5× as long as to 10", now100, now10, 1.5),
  );
});
