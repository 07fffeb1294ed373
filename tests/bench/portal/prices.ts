import { setTimeout as sleep } from "node:timers/promises";
import { stringify } from "csv-stringify/sync";
import type { Visitor } from "@/tests/system/support/visitor";
import { seconds } from "./measure";

const kinds = ["bearing", "coupling", "chain", "sprocket", "seal", "gearbox", "motor"];
const profiles = ["SPZ", "SPA", "SPB", "SPC"];
const diameters = [125, 140, 150, 160, 180, 200, 224, 250, 280, 315, 355, 375, 400];

/** One in ten is a belt or a pulley, in words that must be read: 560 lengths and 312 pulleys in all. */
function description(n: number): string {
  if (n % 10 !== 0) return `Sample ${kinds[n % kinds.length]} ${10 + (n % 190)} mm`;
  const [profile, size] = [profiles[Math.floor(n / 10) % 4], Math.floor(n / 80)];
  return n % 80 < 40
    ? `COURROIE ${profile} ${1012 + 25 * (size % 140)} Lw`
    : `POULIE ${profile} ${diameters[size % diameters.length]} x ${1 + (size % 6)} gorges MA 2517`;
}

/** A supplier's list of made-up articles. */
export function priceList(count: number): File {
  const articles = Array.from({ length: count }, (_, n) => {
    const code = `${kinds[n % kinds.length].slice(0, 3).toUpperCase()}-${(n * 7919) % 1_000_003}`;
    const [price, cost] = [`${5 + (n % 900)}.50`, `${3 + Math.floor((n % 900) / 2)}.10`];
    return [code, price, description(n), 1, cost, `E${n}`, n % 20, `Maker${n % 7}`, `F${n % 11}`];
  });
  const header = "code,price,description,min qty,cost,ERP item,lead time,brand,discount family\n";
  return new File([header, stringify(articles)], "prices.csv");
}

/** Seconds from the upload to "Applied", through the portal's forms. Every row must be new. */
export async function importPrices(manager: Visitor, count: number) {
  const file = priceList(count);
  const waitFor = async (path: string, words: string) => {
    for (let tries = 0; tries < 600; tries++) {
      const page = await manager.get(path);
      if (page.text.includes(words)) return page;
      await sleep(250);
    }
    throw new Error(`${path} never showed "${words}":\n${(await manager.get(path)).text}`);
  };
  const apply = "Apply the import";
  const form = await manager.get("/prices/import");
  let preview;
  const previewS = await seconds(async () => {
    preview = await waitFor((await manager.submit(form, 'name="file"', { file })).path, apply);
  });
  const applied = `applied: ${count.toLocaleString("en")} new`;
  const applyS = await seconds(async () =>
    waitFor((await manager.submit(preview, apply)).path, applied),
  );
  return { previewS, applyS, totalS: previewS + applyS };
}
