import type { Transaction } from "@/lib/platform/database/client";
import type { Table } from "@/lib/formats/files/table";
import {
  compare,
  inBatches,
  type Change,
  type Plan,
  type Values,
} from "@/lib/platform/import-plan";
import type { PriceField } from "./price-columns";
import { priceCode, priceText } from "./price-rules";
import { readPriceList, type PriceRow } from "./read-price-list";

type Stored = Omit<PriceRow, "row" | "key" | "brand" | "family" | "stock"> & { price: string };

const optionalFields = ["description", "cost", "erpItem", "leadTimeDays"] as const;
const keyOf = ({ code, minQuantity }: Stored): string => `${minQuantity} ${code}`;

async function storedPrices(tx: Transaction): Promise<Map<string, Stored>> {
  const rows = await tx.$queryRaw<Stored[]>`
    SELECT code, "minQuantity", "unitPrice"::text AS price, "unitCost"::text AS cost,
           description, "erpItem", "leadTimeDays"
    FROM "Price"`;
  return new Map(
    rows.map((row) => [
      keyOf(row),
      { ...row, price: priceText(row.price), cost: row.cost && priceText(row.cost) },
    ]),
  );
}

function upsert(tx: Transaction, json: string): Promise<number> {
  return tx.$executeRaw`
    INSERT INTO "Price" (code, "minQuantity", "unitPrice", "unitCost", description, "erpItem", "leadTimeDays")
    SELECT * FROM jsonb_to_recordset(${json}::jsonb) AS incoming (
      code text, "minQuantity" int, price numeric, cost numeric, description text, "erpItem" text, "leadTimeDays" int)
    ON CONFLICT (code, "minQuantity") DO UPDATE SET
      "unitPrice" = excluded."unitPrice", "unitCost" = excluded."unitCost", description = excluded.description,
      "erpItem" = excluded."erpItem", "leadTimeDays" = excluded."leadTimeDays"`;
}

/** Leaves the searched columns out of the statement, so that the search trigger does not run. */
function reprice(tx: Transaction, json: string): Promise<number> {
  return tx.$executeRaw`
    UPDATE "Price" SET "unitPrice" = price, "unitCost" = cost, "leadTimeDays" = incoming."leadTimeDays"
    FROM jsonb_to_recordset(${json}::jsonb) AS incoming (
      code text, "minQuantity" int, price numeric, cost numeric, "leadTimeDays" int)
    WHERE "Price".code = incoming.code AND "Price"."minQuantity" = incoming."minQuantity"`;
}

function remove(tx: Transaction, json: string): Promise<number> {
  return tx.$executeRaw`
    DELETE FROM "Price" USING jsonb_to_recordset(${json}::jsonb) AS absent (code text, "minQuantity" int)
    WHERE "Price".code = absent.code AND "Price"."minQuantity" = absent."minQuantity"`;
}

/** A column that the file lacks keeps its stored values; an empty cell clears one. */
export async function planPrices(table: Table<PriceField>, tx: Transaction): Promise<Plan> {
  const { rows, problems } = await readPriceList(table);
  const absent = await storedPrices(tx);
  const kept = optionalFields.filter((field) => !table.has(field));
  const changes: Change[] = [];
  const rewritten: Stored[] = [];
  const repriced: Omit<Stored, "description" | "erpItem">[] = [];
  const seen = new Set<string>();
  for (const source of rows) {
    const { row, price, minQuantity, description, cost, erpItem, leadTimeDays } = source;
    if (price === null) continue;
    const code = priceCode(source.code);
    const record = { code, price, minQuantity, description, cost, erpItem, leadTimeDays };
    if (seen.has(keyOf(record))) continue;
    seen.add(keyOf(record));
    const stored = absent.get(keyOf(record));
    absent.delete(keyOf(record));
    if (stored) for (const field of kept) (record as Values)[field] = stored[field];
    const { code: _code, minQuantity: _from, ...values } = record;
    const change = compare(row, code, stored, values);
    if (!change) continue;
    if (minQuantity > 1) change.after = { minQuantity, ...change.after };
    changes.push(change);
    const { description: _text, erpItem: _item, ...figures } = record;
    if (stored?.description === record.description && stored.erpItem === record.erpItem)
      repriced.push(figures);
    else rewritten.push(record);
  }
  return {
    changes,
    unchanged: seen.size - changes.length,
    problems,
    absent: absent.size,
    async write(tx, progress) {
      // The trigram index takes new entries far faster in a few large merges than in many small.
      await tx.$executeRaw`SET LOCAL gin_pending_list_limit = '64MB'`;
      await tx.$executeRaw`SET LOCAL work_mem = '64MB'`;
      const first = repriced.length / (changes.length || 1);
      await inBatches(
        repriced,
        (json) => reprice(tx, json),
        (share) => progress(share * first),
      );
      await inBatches(
        rewritten,
        (json) => upsert(tx, json),
        (share) => progress(first + share * (1 - first)),
      );
      await tx.$queryRaw`SELECT gin_clean_pending_list('"Price_search_idx"')::text`;
    },
    removeAbsent: (tx) => inBatches([...absent.values()], (json) => remove(tx, json)),
  };
}
