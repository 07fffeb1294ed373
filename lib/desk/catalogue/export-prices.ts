import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { OutputCell, OutputTable } from "@/lib/formats/files/write-table";
import type { Translate } from "@/lib/formats/i18n/translator";
import type { PriceField } from "./price-columns";
import { priceText } from "./price-rules";
import type { PriceRow } from "./read-price-list";

const BATCH_ROWS = 5000;

const amount = (stored: string | null): OutputCell =>
  stored === null ? null : { decimal: priceText(stored) };
const titles = (t: Translate, fields: PriceField[]): string[] =>
  fields.map((field) => t(`files.fields.${field}`));

async function* priceRows(): AsyncGenerator<OutputCell[]> {
  let last: Pick<PriceRow, "code" | "minQuantity"> | undefined = { code: "", minQuantity: 0 };
  while (last) {
    const batch: Omit<PriceRow, "row" | "key" | "brand" | "family" | "stock">[] =
      await db.$queryRaw`
      SELECT code, "minQuantity", "unitPrice"::text AS price, "unitCost"::text AS cost,
             description, "erpItem", "leadTimeDays"
      FROM "Price" WHERE (code, "minQuantity") > (${last.code}, ${last.minQuantity})
      ORDER BY code, "minQuantity" LIMIT ${BATCH_ROWS}`;
    for (const { code, description, minQuantity, price, cost, erpItem, leadTimeDays } of batch) {
      yield [code, description, minQuantity, amount(price), amount(cost), erpItem, leadTimeDays];
    }
    last = batch.at(-1);
  }
}

/** The whole price list, under titles that the import knows. */
export function exportPrices(_actor: Manager, t: Translate): OutputTable {
  return {
    header: titles(t, [
      "code",
      "description",
      "minQuantity",
      "price",
      "cost",
      "erpItem",
      "leadTimeDays",
    ]),
    rows: priceRows(),
    sheetName: t("common.nav.prices"),
    widths: [22, 60, 18, 14, 14, 20, 18],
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
    rows: prices.map(({ code, price }) => [code, amount(price)]),
    sheetName: t("accounts.netPrices"),
    widths: [22, 14],
  };
}
