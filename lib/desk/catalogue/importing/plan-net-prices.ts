import type { Transaction } from "@/lib/platform/database/client";
import type { Table } from "@/lib/formats/files/table";
import { compare, inBatches, type Change, type Plan } from "@/lib/platform/import-plan";
import { Prisma } from "@/lib/platform/database/generated/client";
import { groupBy } from "@/lib/desk/catalogue/articles/article";
import type { PriceField } from "@/lib/desk/catalogue/price-files/price-fields";
import { priceText } from "@/lib/desk/catalogue/articles/price-rules";
import { readPriceList } from "@/lib/desk/catalogue/price-files/read-price-list";
import { netPricesSql, type NetPrice } from "@/lib/desk/catalogue/pricing/account-terms";

export async function planNetPrices(
  table: Table<PriceField>,
  tx: Transaction,
  accountId: string,
): Promise<Plan> {
  const { rows, problems } = await readPriceList(table);
  const stored = await tx.$queryRaw<NetPrice[]>(netPricesSql(accountId, Prisma.sql`true`));
  const byKey = groupBy(stored, ({ key }) => key);
  const absent = new Set(stored.map(({ code }) => code));
  const records: NetPrice[] = [];
  const changes: Change[] = [];
  let unchanged = 0;
  for (const { row, code: typed, key, price, minQuantity } of rows) {
    if (minQuantity > 1 || price === null) {
      problems.push(
        minQuantity > 1
          ? { row, column: table.title("minQuantity"), problem: { key: "prices.row.netBreak" } }
          : { row, column: table.title("price"), problem: { key: "prices.row.noPrice" } },
      );
      continue;
    }
    const namesakes = byKey.get(key) ?? [];
    const before = namesakes.find(({ code }) => code === typed) ?? namesakes[0];
    const code = before?.code ?? typed;
    const change = compare(row, code, before && { price: priceText(before.unitPrice) }, { price });
    absent.delete(code);
    if (change) {
      changes.push(change);
      records.push({ code, key, unitPrice: price });
    } else unchanged++;
  }
  return {
    changes,
    unchanged,
    problems: problems.sort((a, b) => a.row - b.row),
    absent: absent.size,
    write: (tx, progress) =>
      inBatches(
        records,
        (json) => tx.$executeRaw`
          INSERT INTO "AccountPrice" ("accountId", code, key, "unitPrice")
          SELECT ${accountId}::uuid, * FROM jsonb_to_recordset(${json}::jsonb) AS incoming (code text, key text, "unitPrice" numeric)
          ON CONFLICT ("accountId", code) DO UPDATE SET "unitPrice" = excluded."unitPrice"`,
        progress,
      ),
    async removeAbsent(tx) {
      await tx.$executeRaw`
        DELETE FROM "AccountPrice" WHERE "accountId" = ${accountId}::uuid AND code = ANY(${[...absent]}::text[])`;
    },
  };
}
