import { once } from "node:events";
import http from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";

/** One request, and the words that its answer must hold. */
export interface Probe {
  origin: string;
  cookie?: string;
  path: string;
  expect: (string | RegExp)[];
  post?: { headers: Record<string, string>; body: Buffer };
}

const agent = new http.Agent({ keepAlive: true });

export function headersOf({ cookie = "" }: Probe) {
  return { cookie, "accept-encoding": "gzip", "accept-language": "en" };
}

export function holds(body: string, { expect }: Probe): boolean {
  return expect.every((one) => (typeof one === "string" ? body.includes(one) : one.test(body)));
}

/** Milliseconds to the last byte. The answer is unpacked and checked once the clock has stopped. */
export async function timed(probe: Probe) {
  const start = performance.now();
  const request = http.request(probe.origin + probe.path, {
    agent,
    method: probe.post ? "POST" : "GET",
    headers: { ...headersOf(probe), ...probe.post?.headers },
    signal: AbortSignal.timeout(60_000),
  });
  const [response] = await once(request.end(probe.post?.body), "response");
  const sent = await buffer(response);
  const ms = performance.now() - start;
  const bytes = response.headers["content-encoding"] === "gzip" ? gunzipSync(sent) : sent;
  if (response.statusCode !== 200 || !holds(bytes.toString(), probe)) {
    throw new Error(
      `${probe.path} answered ${response.statusCode}; wanted 200 and ${probe.expect}`,
    );
  }
  return { ms, bytes };
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;
}

export const median = (values: number[]) => quantile(values, 0.5);
export const rounded = (value: number, decimals = 1) => Number(value.toFixed(decimals));

/** Times each of `probes` after the bare page. The first `warmCount` are not counted. */
export async function besideBare(bare: Probe, probes: Probe[], warmCount: number) {
  const [floors, all] = [[], []];
  for (const probe of probes) {
    floors.push((await timed(bare)).ms);
    all.push((await timed(probe)).ms);
  }
  const times = all.slice(warmCount);
  return { times, toBare: median(times) / median(floors.slice(warmCount)) };
}

export async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export interface Verdict {
  target: string;
  found: string;
  met: boolean;
}
