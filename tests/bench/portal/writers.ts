import type { Page, Visitor } from "@/tests/system/support/visitor";
import type { Site } from "./site";
import { priced, sizingPaths } from "./sizing";

const title = "Written under load";

/** Sizes a drive, saves and quotes it, edits the draft and sends it, all through the forms. */
async function writeQuote(visitor: Visitor, sizing: string, times: number[]) {
  async function step(wanted: string, request: () => Promise<Page>) {
    const start = performance.now();
    const page = await request();
    times.push(performance.now() - start);
    if (page.status !== 200 || !page.html.includes(wanted))
      throw new Error(`${page.path} answered ${page.status} without "${wanted}":\n${page.text}`);
    return page;
  }
  const editor = 'name="version"';
  const sized = await step("Recommended", () => visitor.get(sizing));
  const draft = await step(editor, () =>
    visitor.submit(sized, 'name="source"', { intent: "quote", twin: "again" }),
  );
  const edited = await step(title, () => visitor.submit(draft, editor, { intent: "save", title }));
  await step("Link to pass on", () => visitor.submit(edited, editor, { intent: "send" }));
}

/** Returns the way to have that many salespeople write without a pause, each for an account of their own. */
export async function signInWriters(site: Site, count: number) {
  const accounts = await site.sql(
    `SELECT id FROM "Account" WHERE reference LIKE 'K%' ORDER BY reference LIMIT ${count}`,
  );
  const visitors: Visitor[] = [];
  for (let n = 1; n <= count; n++) visitors.push(await site.signIn(`sales${n}`));
  // Only a drive with every part priced can be sent.
  const duties = [];
  for (const path of sizingPaths(100)) {
    const { html } = await visitors[0].get(`${path}&onlyPriced=on`);
    if (html.includes('name="source"') && priced.test(html)) duties.push(`${path}&onlyPriced=on`);
  }

  return async (durationS: number) => {
    const end = performance.now() + durationS * 1000;
    const times: number[] = [];
    let [turn, sent, errors] = [0, 0, 0];
    async function work(visitor: Visitor, n: number) {
      while (performance.now() < end) {
        const sizing = `${duties[turn++ % duties.length]}&account=${accounts[n].id}`;
        await writeQuote(visitor, sizing, times).then(
          () => sent++,
          (error) => errors++ === 0 && console.error(error),
        );
      }
    }
    await Promise.all(visitors.map(work));
    const [{ stored }] = await site.sql(
      `SELECT count(DISTINCT number)::int AS stored FROM "Quote" WHERE title = '${title}' AND status = 'sent'`,
    );
    return { times, sent, errors: errors + Math.abs(stored - sent) };
  };
}
