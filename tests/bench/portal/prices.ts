import { setTimeout as sleep } from "node:timers/promises";
import { stringify } from "csv-stringify/sync";
import { rounded, seconds, type Verdict } from "./measure";
import type { Site } from "./site";

const kinds = ["bearing", "coupling", "chain", "sprocket", "seal", "gearbox", "motor"];

const diameters = [125, 140, 150, 160, 180, 200, 224, 250, 280, 315, 355, 375, 400];
const profiles = ["SPZ", "SPA", "SPB", "SPC"];

/** One in ten is a belt or a pulley, in words that must be read; each of those sizes has many articles. */
function description(n: number): string {
  const [profile, size] = [profiles[Math.floor(n / 10) % 4], Math.floor(n / 80)];
  if (n % 10 !== 0) return `Sample ${kinds[n % kinds.length]} ${10 + (n % 190)} mm`;
  return n % 80 < 40
    ? `COURROIE ${profile} ${1012 + 25 * (size % 140)} Lw`
    : `POULIE ${profile} ${diameters[size % diameters.length]} x ${1 + (size % 6)} gorges MA 2517`;
}

/** The sample's articles, then made-up ones up to `count` rows. Release 1.0.0 reads it too. */
export async function priceList(site: Site, count: number): Promise<File> {
  const parts = await site.sql(`SELECT code, "unitPrice", a.description, "minQuantity",
    "unitCost", a."erpItem", "leadTimeDays", brand, family FROM "Article" a JOIN "Price" ON "articleId" = id`);
  const articles = Array.from({ length: count - parts.length }, (_, n) => {
    const code = `${kinds[n % kinds.length].slice(0, 3).toUpperCase()}-${(n * 7919) % 1_000_003}`;
    const [price, cost] = [`${5 + (n % 900)}.50`, `${3 + (n % 500)}.10`];
    return [code, price, description(n), 1, cost, `E${n}`, n % 20, `Brand ${n % 7}`, `F${n % 11}`];
  });
  const header = [
    "code",
    "price",
    "description",
    "min qty",
    "cost",
    "ERP item",
    "lead time",
    "brand",
    "discount family",
  ];
  return new File([stringify([header, ...parts.map(Object.values), ...articles])], "prices.csv");
}

/** From the upload to "Applied", through the portal's forms, into an empty price list. */
export async function measureImport(site: Site, count: number): Promise<Verdict> {
  const file = await priceList(site, count);
  await site.sql(`TRUNCATE "PriceList" CASCADE`);
  await site.settle();
  const manager = await site.signIn("manager");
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
  const applyS = await seconds(async () =>
    waitFor((await manager.submit(preview, apply)).path, "Applied"),
  );
  const [{ stored }] = await site.sql(`SELECT count(*)::int AS stored FROM "Price"`);
  if (stored !== count) throw new Error(`${stored} prices were stored, of ${count}`);
  return {
    target: `importing ${count} prices under 20 s`,
    found: `${rounded(previewS + applyS)} s; preview ${rounded(previewS)} s, apply ${rounded(applyS)} s, ${rounded(file.size / 1e6)} MB`,
    met: previewS + applyS < 20,
  };
}
