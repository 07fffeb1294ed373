import { setImmediate } from "node:timers/promises";
import type { Table } from "@/lib/formats/files/table";
import type { Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import {
  compare,
  inBatches,
  type Change,
  type Plan,
  type Values,
} from "@/lib/platform/import-plan";
import { readArticles, type Article, type Price } from "@/lib/desk/catalogue/articles/article";
import {
  articleFrom,
  groupRows,
  type ListedArticle,
} from "@/lib/desk/catalogue/price-files/file-articles";
import { matchArticles } from "./match-articles";
import type { PriceField } from "@/lib/desk/catalogue/price-files/price-fields";
import { readPriceList } from "@/lib/desk/catalogue/price-files/read-price-list";
import { targetList, type ListChoice, type Target } from "./target-list";
import { Understood } from "./understood";
import * as write from "@/lib/desk/catalogue/articles/write-articles";

export interface CatalogueEffect extends Pick<Understood, "counts" | "doubted"> {
  list: string;
  /** How many stored lists the file updates: none when its list is a new one. */
  listsUpdated: number;
}

interface Writes {
  created: ListedArticle[];
  updated: (Omit<ListedArticle, "prices"> & Pick<Article, "id">)[];
  /** The stored articles whose stock the file gives. */
  counted: Pick<Article, "id">[];
  prices: write.StoredPrice[];
}

const ARTICLES_BETWEEN_PAUSES = 2000;
const sharedFields = [
  "brand",
  "description",
  "family",
  "erpItem",
  "stock",
  "link",
  "part",
  "bush",
] as const;

function valuesOf(article: ListedArticle, price: Price): Values {
  return {
    price: price.unitPrice,
    description: price.description || article.description,
    brand: article.brand,
    family: article.family,
    cost: price.unitCost,
    erpItem: price.erpItem || article.erpItem,
    leadTimeDays: price.leadTimeDays,
    stock: article.stock,
    part: article.part,
  };
}

async function writeAll(
  tx: Transaction,
  { name, ids }: Target,
  { created, updated, counted, prices }: Writes,
  progress: (share: number) => Promise<void>,
): Promise<void> {
  // The trigram index takes new entries far faster in a few large merges than in many small.
  await tx.$executeRaw`SET LOCAL gin_pending_list_limit = '64MB'`;
  await tx.$executeRaw`SET LOCAL work_mem = '64MB'`;
  const total = created.length + updated.length + counted.length + prices.length;
  let done = 0;
  const run = async (
    records: object[],
    batch: (json: string) => Promise<number>,
  ): Promise<void> => {
    await inBatches(records, batch, (share) => progress((done + share * records.length) / total));
    done += records.length;
  };
  await run(prices, (json) => write.putPrices(tx, json));
  await run(updated, (json) => write.updateArticles(tx, json));
  await run(counted, (json) => write.dateStock(tx, json));
  if (created.length > 0) {
    const listId = ids[0] ?? (await tx.priceList.create({ data: { name } })).id;
    await run(created, (json) => write.createArticles(tx, listId, json));
  }
  await tx.$queryRaw`SELECT gin_clean_pending_list('"Article_search_idx"')::text`;
}

/** What a price list would do to the list that it is for. No other list is touched. */
export async function planPrices(
  table: Table<PriceField>,
  tx: Transaction,
  choice: ListChoice,
): Promise<Plan & { catalogue: CatalogueEffect }> {
  const { rows, problems } = await readPriceList(table);
  const listed = groupRows(rows);
  const everything = await readArticles(tx, Prisma.sql`ORDER BY id`);
  const target = await targetList(tx, choice, listed, everything);
  const stored = everything.filter(({ listId }) => target.ids.includes(listId));
  const matches = matchArticles(listed, stored);
  const has = (field: PriceField): boolean => table.has(field);
  const mentioned = new Set<Price | undefined>();
  const understood = new Understood();
  const writes: Writes = { created: [], updated: [], counted: [], prices: [] };
  const changes: Change[] = [];
  let unchanged = 0;

  for (const [index, own] of listed.entries()) {
    if (index % ARTICLES_BETWEEN_PAUSES === 0) await setImmediate();
    const before = matches.get(own);
    if (before === "several") {
      const problem = { key: "prices.row.severalBrands", values: { code: own[0].code } } as const;
      problems.push(...own.map(({ row }) => ({ row, column: table.title("code"), problem })));
      continue;
    }
    const after = articleFrom(own, has, before);
    understood.add(own[0].row, after);
    if (!before) writes.created.push(after);
    else if (sharedFields.some((field) => before[field] !== after[field])) {
      const { prices, ...shared } = after;
      writes.updated.push({ ...shared, id: before.id });
    }
    if (before && own.some(({ stock }) => stock !== null)) writes.counted.push({ id: before.id });
    for (const [position, price] of after.prices.entries()) {
      const { minQuantity } = price;
      const old = before?.prices.find((one) => one.minQuantity === minQuantity);
      mentioned.add(old);
      const was = before && old && valuesOf(before, old);
      const change = compare(own[position]!.row, after.code, was, valuesOf(after, price));
      if (!change) unchanged++;
      else
        changes.push(
          minQuantity > 1 ? { ...change, after: { minQuantity, ...change.after } } : change,
        );
      if (before && JSON.stringify(old) !== JSON.stringify(price)) {
        writes.prices.push({ ...price, articleId: before.id });
      }
    }
  }

  // A file that draws on several lists replaces none of them.
  const absent = (target.ids.length === 1 ? stored : []).flatMap(({ id, prices }) =>
    prices.flatMap((price) =>
      mentioned.has(price) ? [] : { articleId: id, minQuantity: price.minQuantity },
    ),
  );
  return {
    changes: changes.sort((a, b) => a.row - b.row),
    unchanged,
    problems: problems.sort((a, b) => a.row - b.row),
    absent: absent.length,
    catalogue: { ...understood, list: target.name, listsUpdated: target.ids.length },
    write: (tx, progress) => writeAll(tx, target, writes, progress),
    async removeAbsent(tx) {
      await inBatches(absent, (json) => write.removePrices(tx, json));
      for (const id of target.ids) await write.removeUnpriced(tx, id);
    },
  };
}
