import type { Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import type { Article, Price } from "./article";

// Each takes a batch as JSON.

export type StoredPrice = Price & { articleId: Article["id"] };

const articleColumns = Prisma.sql`brand text, description text, family text, "erpItem" text, stock int,
  link "ArticleLink", part text, kind "PartKind", bush text`;
const priceColumns = Prisma.sql`"minQuantity" int, "unitPrice" numeric, "unitCost" numeric,
  "leadTimeDays" int, description text, "erpItem" text`;
const insertPrices = Prisma.sql`INSERT INTO "Price"
  ("articleId", "minQuantity", "unitPrice", "unitCost", "leadTimeDays", description, "erpItem")`;

export function createArticles(tx: Transaction, listId: number, json: string): Promise<number> {
  return tx.$executeRaw`
    WITH incoming AS MATERIALIZED (
      SELECT nextval('"Article_id_seq"') AS id, *
      FROM jsonb_to_recordset(${json}::jsonb) AS n (code text, key text, ${articleColumns}, prices jsonb)
    ), articles AS (
      INSERT INTO "Article"
        (id, "listId", code, key, brand, description, family, "erpItem", stock, link, part, kind, bush,
         "stockAt", search)
      SELECT id, ${listId}, code, key, brand, description, family, "erpItem", stock, link, part, kind, bush,
        CASE WHEN stock IS NOT NULL THEN now() END, article_search(code, brand, description, "erpItem")
      FROM incoming
    )
    ${insertPrices} SELECT id, p.* FROM incoming, jsonb_to_recordset(prices) AS p (${priceColumns})`;
}

export function updateArticles(tx: Transaction, json: string): Promise<number> {
  return tx.$executeRaw`
    UPDATE "Article" a SET (brand, description, family, "erpItem", stock, link, part, kind, bush) =
      (n.brand, n.description, n.family, n."erpItem", n.stock, n.link, n.part, n.kind, n.bush)
    FROM jsonb_to_recordset(${json}::jsonb) AS n (id int, ${articleColumns}) WHERE a.id = n.id`;
}

/** For records of `id`: a file has given these articles' stock, whether or not the figure changed. */
export function dateStock(tx: Transaction, json: string): Promise<number> {
  return tx.$executeRaw`
    UPDATE "Article" a SET "stockAt" = now()
    FROM jsonb_to_recordset(${json}::jsonb) AS n (id int) WHERE a.id = n.id`;
}

/** A record may also bring a new key. */
export function writeMatches(tx: Transaction, json: string): Promise<number> {
  return tx.$executeRaw`
    UPDATE "Article" a SET (key, link, part, kind, bush) = (coalesce(n.key, a.key), n.link, n.part, n.kind, n.bush)
    FROM jsonb_to_recordset(${json}::jsonb)
      AS n (id int, key text, link "ArticleLink", part text, kind "PartKind", bush text)
    WHERE a.id = n.id`;
}

export function putPrices(tx: Transaction, json: string): Promise<number> {
  return tx.$executeRaw`
    ${insertPrices} SELECT * FROM jsonb_to_recordset(${json}::jsonb) AS n ("articleId" int, ${priceColumns})
    ON CONFLICT ("articleId", "minQuantity") DO UPDATE
    SET ("unitPrice", "unitCost", "leadTimeDays", description, "erpItem") =
      (excluded."unitPrice", excluded."unitCost", excluded."leadTimeDays", excluded.description, excluded."erpItem")`;
}

export function removePrices(tx: Transaction, json: string): Promise<number> {
  return tx.$executeRaw`
    DELETE FROM "Price" p
    USING jsonb_to_recordset(${json}::jsonb) AS absent ("articleId" int, "minQuantity" int)
    WHERE p."articleId" = absent."articleId" AND p."minQuantity" = absent."minQuantity"`;
}

/** An article goes with its last price. */
export function removeUnpriced(tx: Transaction, listId: number): Promise<number> {
  return tx.$executeRaw`
    DELETE FROM "Article" a
    WHERE "listId" = ${listId} AND NOT EXISTS (SELECT FROM "Price" WHERE "articleId" = a.id)`;
}
