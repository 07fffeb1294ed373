import type { Transaction } from "@/lib/platform/database/client";
import type { Table } from "@/lib/formats/files/table";
import { compare, inBatches, type Change, type Plan } from "@/lib/platform/import-plan";
import type { PriceField } from "./price-columns";
import { priceCode, priceText } from "./price-rules";
import { readPriceList } from "./read-price-list";

export async function planNetPrices(
  table: Table<PriceField>,
  tx: Transaction,
  accountId: string,
): Promise<Plan> {
  const { rows, problems } = await readPriceList(table);
  const stored = await tx.$queryRaw<{ code: string; price: string }[]>`
    SELECT code, "unitPrice"::text AS price FROM "AccountPrice" WHERE "accountId" = ${accountId}::uuid`;
  const absent = new Map(stored.map(({ code, price }) => [code, { price: priceText(price) }]));
  const changes: Change[] = [];
  let unchanged = 0;
  for (const { row, code: typed, price, minQuantity } of rows) {
    if (price === null) continue;
    const code = priceCode(typed);
    if (minQuantity > 1) {
      problems.push({
        row,
        column: table.title("minQuantity"),
        problem: { key: "prices.row.netBreak" },
      });
      continue;
    }
    const change = compare(row, code, absent.get(code), { price });
    absent.delete(code);
    if (change) changes.push(change);
    else unchanged++;
  }
  const records = changes.map(({ subject, after }) => ({ code: subject, price: after.price }));
  return {
    changes,
    unchanged,
    problems: problems.sort((a, b) => a.row - b.row),
    absent: absent.size,
    write: (tx, progress) =>
      inBatches(
        records,
        (json) => tx.$executeRaw`
          INSERT INTO "AccountPrice" ("accountId", code, "unitPrice")
          SELECT ${accountId}::uuid, * FROM jsonb_to_recordset(${json}::jsonb) AS incoming (code text, price numeric)
          ON CONFLICT ("accountId", code) DO UPDATE SET "unitPrice" = excluded."unitPrice"`,
        progress,
      ),
    async removeAbsent(tx) {
      await tx.$executeRaw`
        DELETE FROM "AccountPrice" WHERE "accountId" = ${accountId}::uuid AND code = ANY(${[...absent.keys()]}::text[])`;
    },
  };
}
