import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { OutputCell, OutputTable } from "@/lib/formats/files/write-table";
import type { Translate } from "@/lib/formats/i18n/translator";
import { Prisma } from "@/lib/platform/database/generated/client";
import { readArticles, type Article } from "@/lib/desk/catalogue/articles/article";
import type { PriceField } from "./price-fields";
import { priceText } from "@/lib/desk/catalogue/articles/price-rules";

const BATCH_ROWS = 5000;

const titles = (t: Translate, fields: PriceField[]): string[] =>
  fields.map((field) => t(`files.fields.${field}`));

async function* priceRows(
  listId: number | undefined,
  onRequest: string,
): AsyncGenerator<OutputCell[]> {
  const listed = listId === undefined ? Prisma.empty : Prisma.sql`AND "listId" = ${listId}`;
  let last: Pick<Article, "key" | "id"> | undefined = { key: "", id: 0 };
  while (last) {
    const batch: Article[] = await readArticles(
      db,
      Prisma.sql`WHERE key >= ${last.key} AND (key, id) > (${last.key}, ${last.id}) ${listed}
        ORDER BY key, id LIMIT ${BATCH_ROWS}`,
    );
    for (const { code, description, erpItem, brand, family, stock, prices } of batch) {
      for (const price of prices) {
        yield [
          code,
          price.description || description,
          price.minQuantity,
          price.unitPrice === null ? onRequest : { decimal: price.unitPrice },
          price.unitCost === null ? null : { decimal: price.unitCost },
          price.erpItem || erpItem,
          price.leadTimeDays,
          brand,
          family,
          stock,
        ];
      }
    }
    last = batch.at(-1);
  }
}

/** One list's articles, or all of them, under titles that the import knows. */
export function exportPrices(_actor: Manager, t: Translate, listId?: number): OutputTable {
  return {
    header: titles(t, [
      "code",
      "description",
      "minQuantity",
      "price",
      "cost",
      "erpItem",
      "leadTimeDays",
      "brand",
      "family",
      "stock",
    ]),
    rows: priceRows(listId, t("prices.onRequest")),
    sheetName: t("common.nav.prices"),
    widths: [22, 60, 18, 14, 14, 20, 18, 16, 16, 10],
  };
}

export async function exportNetPrices(
  _actor: Manager,
  accountId: string,
  t: Translate,
): Promise<OutputTable> {
  const prices = await db.$queryRaw<{ code: string; price: string }[]>`
    SELECT code, "unitPrice"::text AS price FROM "AccountPrice" WHERE "accountId" = ${accountId}::uuid ORDER BY code`;
  return {
    header: titles(t, ["code", "price"]),
    rows: prices.map(({ code, price }) => [code, { decimal: priceText(price) }]),
    sheetName: t("accounts.netPrices"),
    widths: [22, 14],
  };
}
