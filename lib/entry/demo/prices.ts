import { db } from "@/lib/platform/database/client";
import { stockParts, type PartInfo } from "@/lib/engine";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import { translator } from "@/lib/formats/i18n/translator";
import { Decimal } from "@/lib/formats/money/totals";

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

/** As on a real list, round sizes are cheaper than their neighbours. */
function popularity({ teeth }: PartInfo): number {
  return teeth && teeth % 12 === 0 ? 0.85 : 1;
}

/** A sample price for every stock part, a break from ten on belts, and one account's net prices. */
export async function loadSamplePrices(accountId: string): Promise<void> {
  const t = translator("en");
  const marked = (text: string): string => t("prices.sample", { text });
  const parts = stockParts().flatMap((part) => {
    const price = new Decimal(Math.round(sampleCents(part) * popularity(part))).div(100);
    const row = {
      code: part.code,
      description: marked(partDescription(t, part)),
      unitPrice: price.toFixed(2),
      unitCost: price.times("0.58").toFixed(2),
      leadTimeDays: price.gt(400) ? 15 : 2,
    };
    return part.kind === "belt"
      ? [row, { ...row, minQuantity: 10, unitPrice: price.times("0.9").toFixed(2) }]
      : row;
  });
  const others = articles.map((article) => ({
    ...article,
    description: marked(article.description),
  }));
  await db.price.createMany({ data: [...parts, ...others] });
  await db.accountPrice.createMany({
    data: [
      { accountId, code: "SPA 2800", unitPrice: "11.90" },
      { accountId, code: "TENSION-GAUGE", unitPrice: "39.00" },
    ],
  });
}
