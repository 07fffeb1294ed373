import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { headersOf, rounded, seconds, type Verdict } from "./measure";
import { probe, type Site } from "./site";

/** Of a process and its workers. */
async function residentMb(pid: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const rows = stdout.split("\n").map((row) => row.trim().split(/\s+/).map(Number));
  const own = rows.filter(([id, parent]) => id === pid || parent === pid);
  return (own.reduce((kb, [, , rss]) => kb + rss, 0) * 1024) / 1e6;
}

/** Turns every quote into an order and exports them all, so it comes last. */
export async function measureExport(site: Site): Promise<Verdict> {
  await site.sql(`UPDATE "Quote" SET status = 'accepted', number = coalesce(number, id::text)
    WHERE status <> 'accepted'`);
  await site.sql(`ANALYZE "Quote", "Order"`);
  const [{ lines }] = await site.sql(
    `SELECT count(*)::int AS lines FROM "QuoteLine" WHERE counted`,
  );
  // A heap that earlier work had stretched would hide the growth.
  await site.restart();
  const manager = await site.signIn("manager");
  const form = await manager.get("/orders?source=accepted");
  // Lets the start's garbage go, and Next finish loading its routes.
  await sleep(3000);

  const before = await residentMb(site.pid());
  let peak = before;
  const watch = setInterval(async () => (peak = Math.max(peak, await residentMb(site.pid()))), 100);
  let [path, rows, bytes] = ["", -1, 0];
  try {
    const batchS = await seconds(async () => {
      ({ path } = await manager.submit(form, 'type="hidden" name="source"'));
    });
    const downloadS = await seconds(async () => {
      const file = probe(manager, `${path}/file?format=csv`);
      const response = await fetch(file.origin + file.path, { headers: headersOf(file) });
      for await (const chunk of response.body) {
        bytes += chunk.length;
        for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) rows++;
      }
    });
    if (rows !== lines) throw new Error(`${path} gave ${rows} rows, of ${lines}`);
    return {
      target: "CSV export of every line with under 100 MB of growth",
      found: `${rounded(peak - before)} MB over ${rounded(before)} MB; ${rows} lines, ${rounded(bytes / 1e6)} MB; batch ${rounded(batchS)} s, download ${rounded(downloadS)} s`,
      met: peak - before < 100,
    };
  } finally {
    clearInterval(watch);
  }
}
