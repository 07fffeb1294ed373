import { db } from "@/lib/platform/database/client";
import { stockParts, type PartInfo } from "@/lib/engine";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import { translator } from "@/lib/formats/i18n/translator";
import { Decimal } from "@/lib/formats/money/totals";
import { brandKey } from "@/lib/desk/catalogue/articles/brands";
import type { ListedArticle } from "@/lib/desk/catalogue/price-files/file-articles";
import { noPart } from "@/lib/desk/catalogue/articles/part-match";
import { createArticles } from "@/lib/desk/catalogue/articles/write-articles";
import { found } from "@/lib/formats/errors";
import { inBatches } from "@/lib/platform/import-plan";

const t = translator("en");
const marked = (text: string): string => t("prices.sample", { text });

const articles = [
  {
    code: "TENSION-GAUGE",
    description: "Belt tension gauge",
    unitPrice: "48.50",
    unitCost: "27.00",
  },
  {
    code: "ALIGN-LASER",
    description: "Laser pulley aligner",
    unitPrice: "385.00",
    unitCost: "240.00",
  },
  {
    code: "SLIDE-RAILS",
    description: "Motor slide rails, pair",
    unitPrice: "64.00",
    unitCost: "35.20",
  },
  {
    code: "KEY-12X8",
    description: "Parallel key 12 × 8 × 50 mm",
    unitPrice: "0.845",
    unitCost: "0.31",
  },
  { code: "FITTING", description: "Fitting on site, one hour", unitPrice: "72.00" },
];

/** Made up: a price grows with the part's size, so that drives can be ranked. */
function sampleCents({ kind, bush, grooves, teeth, widthMm = 30, ...size }: PartInfo): number {
  if (kind === "bush") return 400 + Number(bush) ** 2 / 3000;
  if (kind === "belt") return 300 + ((size.lengthMm ?? 0) * widthMm) / (teeth ? 18 : 30);
  const diameterMm = size.outsideDiameterMm ?? size.pitchDiameterMm ?? 0;
  if (size.weightKg) return 12_000 + 4000 * size.weightKg;
  return (
    900 +
    (diameterMm ** 1.4 * ((grooves ? grooves * 17 : widthMm) + 25)) / 16 +
    (size.flanged ? 350 : 0)
  );
}

/** Two made-up makers of belts and one of pulleys. The dearer belts are the first choice. */
const brands = [
  { name: "Specimen", prefix: "SPE", family: "CT1", factor: "1", rank: 1, basis: "veco" },
  { name: "Exempla", prefix: "EXA", family: "CT2", factor: "0.88", rank: 2, basis: "optibelt" },
] as const;
const ironwork = { name: "Fictiva", prefix: "FIC", family: "PO1", factor: "1" };

const plain = { unitCost: null, leadTimeDays: null, minQuantity: 1, description: "", erpItem: "" };

function partArticles(part: PartInfo, index: number): ListedArticle[] {
  const { kind } = part;
  const description = marked(`${part.code}: ${partDescription(t, part)}`);
  return (kind === "belt" ? brands : [ironwork]).map(({ name, prefix, family, factor }) => {
    const price = new Decimal(sampleCents(part)).times(factor).div(100).toDecimalPlaces(2);
    const code = `${prefix}${10_000 + index}`;
    const first = {
      ...plain,
      unitPrice: price.toFixed(2),
      unitCost: price.times("0.58").toFixed(2),
      leadTimeDays: price.gt(400) ? 15 : 2,
    };
    const fromTen = { ...first, minQuantity: 10, unitPrice: price.times("0.9").toFixed(2) };
    return {
      ...{ code, key: code, brand: name, family, description, erpItem: "" },
      ...{ link: "confirmed", part: part.code, kind, bush: null },
      stock: price.gt(400) ? 0 : (index * 7) % 40,
      prices: kind === "belt" ? [first, fromTen] : [first],
    };
  });
}

/** Articles for every stock part, a break from ten on belts, and one account's net prices. */
export async function loadSamplePrices(accountId: string): Promise<void> {
  // A bush is sold by its bore.
  const parts = stockParts()
    .filter(({ kind, boreMm }) => kind !== "bush" || boreMm)
    .flatMap(partArticles);
  const others = articles.map(({ code, description, ...price }): ListedArticle => ({
    ...{ code, key: code, brand: "", family: "", description: marked(description), erpItem: "" },
    ...{ stock: null, link: "other", ...noPart, prices: [{ ...plain, ...price }] },
  }));
  for (const [name, listed] of [
    ["Sample belts and pulleys", parts],
    ["Sample tools and services", others],
  ] as const) {
    const { id } = await db.priceList.create({ data: { name } });
    await inBatches(listed, (json) => createArticles(db, id, json));
  }
  await db.brand.createMany({
    data: brands.map(({ name, rank, basis }) => ({ key: brandKey(name), rank, basis })),
  });
  const { code: belt } = found(parts.find(({ part }) => part === "SPA 2800"));
  await db.accountPrice.createMany({
    data: [
      { accountId, code: belt, key: belt, unitPrice: "11.90" },
      { accountId, code: "TENSION-GAUGE", key: "TENSION-GAUGE", unitPrice: "39.00" },
    ],
  });
}
