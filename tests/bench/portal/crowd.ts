import autocannon from "autocannon";
import { headersOf, holds, quantile, rounded, type Probe, type Verdict } from "./measure";
import { links } from "./pages";
import { probe, type Site } from "./site";
import { priced, sizingPaths } from "./sizing";
import { signInWriters } from "./writers";

export interface Run {
  times: number[];
  errors: number;
}

/** Twenty salespeople and thirty customers, each with a session and six pages to ask for. */
export async function signInReaders(site: Site): Promise<Probe[][]> {
  const users: Probe[][] = [];
  for (const [n, sizing] of sizingPaths(50).entries()) {
    const user = n < 20 ? `sales${n + 1}` : `customer${n - 19}`;
    const visitor = await site.signIn(user);
    const [quote] = await site.sql(`SELECT q.id, number FROM "Quote" q
      JOIN "User" u ON u.id = q."ownerId" OR u."accountId" = q."accountId"
      WHERE u.email = '${user}@example.com' AND status = 'accepted' LIMIT 1`);
    const probes = [
      probe(visitor, "/", links("/quotes/", 1)),
      probe(visitor, "/quotes", links("/quotes/", 1)),
      probe(visitor, `/quotes/${quote.id}`, quote.number),
      probe(visitor, `/search?q=${quote.number}`, quote.id),
      probe(visitor, sizing, "Recommended", priced),
      probe(visitor, "/designs", links("/designs/", 1)),
    ];
    users.push(probes.map((_, step) => probes[(n + step) % probes.length]));
  }
  return users;
}

/** They all ask without a pause. A wrong answer, or none in 10 s, is an error. */
export async function read(users: Probe[][], durationS: number): Promise<Run> {
  let [checked, wrong] = [0, 0];
  const times: number[] = [];
  const waiting = [...users];
  const run = autocannon({
    url: users[0][0].origin,
    connections: users.length,
    duration: durationS,
    setupClient: (client) =>
      client.setRequests(
        waiting.pop().map((one) => ({
          method: "GET",
          path: one.path,
          // Autocannon hands over the body as text, so it cannot be compressed.
          headers: { ...headersOf(one), "accept-encoding": "identity" },
          onResponse(status: number, body: string) {
            if (status !== 200 || !holds(body, one)) wrong++;
            checked++;
          },
        })),
      ),
  });
  run.on("response", (_client, _status, _bytes, ms) => times.push(ms));
  const { errors } = await run;
  if (checked !== times.length)
    throw new Error(`${checked} of ${times.length} answers were checked`);
  return { times, errors: errors + wrong };
}

function spread({ times }: Run): string {
  const [medianMs, p95Ms] = [0.5, 0.95].map((share) => rounded(quantile(times, share), 0));
  return `median ${medianMs} ms, p95 ${p95Ms} ms`;
}

const durationS = 60;

const pagesRead = (run: Run) =>
  `${run.errors} errors in ${run.times.length} pages; ${rounded(run.times.length / durationS)} a second, ${spread(run)}`;

/** A minute of reading, then one in which ten of the salespeople write. */
export async function measureCrowd(site: Site): Promise<Verdict[]> {
  const users = await signInReaders(site);
  const reading = await read(users, durationS);
  const write = await signInWriters(site, 10);
  const [beside, writing] = await Promise.all([read(users.slice(10), durationS), write(durationS)]);
  return [
    {
      target: `${users.length} users for a minute, no errors`,
      found: pagesRead(reading),
      met: reading.errors === 0,
    },
    {
      target: "the same with a fifth of them writing, no errors",
      found: `readers: ${pagesRead(beside)}. Writers: ${writing.errors} errors; ${writing.sent} quotes sent; a step's ${spread(writing)}`,
      met: beside.errors + writing.errors === 0,
    },
  ];
}
