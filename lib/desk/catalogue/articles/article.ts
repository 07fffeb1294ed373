import type { PartKind } from "@/lib/engine";
import type { Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import type { MatchStatus } from "@/lib/platform/database/generated/enums";

/** Amounts have two to four decimals. */
export interface Price {
  minQuantity: number;
  /** Null for a price on request. */
  unitPrice: string | null;
  unitCost: string | null;
  leadTimeDays: number | null;
  /** These two are empty unless they differ from the article's. */
  description: string;
  erpItem: string;
}

export interface PartMatch {
  link: MatchStatus;
  part: string | null;
  kind: PartKind | null;
  /** The taper bush that a pulley takes, when the article says. */
  bush: string | null;
}

export interface Article extends PartMatch {
  id: number;
  listId: number;
  code: string;
  key: string;
  brand: string;
  description: string;
  family: string;
  erpItem: string;
  stock: number | null;
  /** The instant that the stock figure dates from, as ISO text. */
  stockAt: string | null;
  /** Never discounted. */
  fee: boolean;
  /** From the smallest quantity up, and never none. */
  prices: Price[];
}

const amount = (column: string): Prisma.Sql =>
  Prisma.raw(`round("${column}", greatest(2, min_scale("${column}")))::text`);

/** The articles that a clause, from `WHERE` on, picks from the table `a`. */
export function articlesSql(clause: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT id, "listId", code, key, brand, description, family, "erpItem", stock,
      to_json("stockAt") AS "stockAt", fee, link::text, part, kind::text, bush,
      (SELECT json_agg(p ORDER BY "minQuantity") FROM (
        SELECT "minQuantity", ${amount("unitPrice")} AS "unitPrice", ${amount("unitCost")} AS "unitCost",
          "leadTimeDays", description, "erpItem"
        FROM "Price" WHERE "articleId" = a.id) p) AS prices
    FROM "Article" a ${clause}`;
}

/** The lists in which some pulley is said to be flanged, as rows of `id`. */
export const flangeListsSql = Prisma.sql`SELECT id FROM "PriceList" l WHERE EXISTS (
  SELECT FROM "Article" WHERE "listId" = l.id AND part ~ ' F( |$)')`;

export function readArticles(tx: Transaction, clause: Prisma.Sql): Promise<Article[]> {
  return tx.$queryRaw<Article[]>(articlesSql(clause));
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  key: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const peers = groups.get(key(item));
    if (peers) peers.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}
