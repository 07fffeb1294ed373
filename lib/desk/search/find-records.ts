import { machineBrief, type MachineBrief } from "@/lib/desk/machines/list-machines";
import type { Actor } from "@/lib/platform/auth/actor";
import { Prisma } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";
import { matchingSql } from "@/lib/platform/database/search";
import { articlesSql, type Article } from "@/lib/desk/catalogue/articles/article";
import {
  designBrief,
  listLength,
  quoteBrief,
  type DesignBrief,
  type QuoteBrief,
} from "@/lib/desk/home/briefs";
import { quoteScopeSql } from "@/lib/desk/quotes/base/status";

export interface Records {
  accounts: { id: string; name: string; reference: string | null }[];
  quotes: QuoteBrief[];
  designs: DesignBrief[];
  machines: MachineBrief[];
  articles: Article[];
  /** The latest lines that quote the code. */
  quoted: (QuoteBrief & {
    lineId: string;
    quantity: number;
    unitPrice: string | null;
    discountPct: string;
  })[];
}

/** A trigram index needs three letters or digits in a row; without them every row would be read. */
export function isSearchable(text: string): boolean {
  return /[\p{L}\d]{3}/u.test(text);
}

const quotedLength = 8;
const nothing = Prisma.sql`SELECT WHERE false`;
const limit = Prisma.raw(`LIMIT ${listLength + 1}`);

/** A customer finds their own designs and issued quotes, and neither accounts nor the price list. */
export async function findRecords(
  actor: Actor,
  { text, code }: { text: string; code?: string },
  today: string,
): Promise<Records> {
  const words = await matchingSql(text);
  const typed = words.length > 0 ? Prisma.join(words, " AND ") : Prisma.sql`false`;
  const indexed = isSearchable(text) ? typed : Prisma.sql`false`;
  // The index holds a design's codes without their spaces; the array rules out longer codes.
  const compact =
    code
      ?.replaceAll(" ", "")
      .toLowerCase()
      .replace(/[\\%_]/g, "\\$&") ?? "";
  const usesCode = isSearchable(compact)
    ? Prisma.sql`search LIKE ${`%${compact}%`} AND ${code} = ANY("partCodes")`
    : Prisma.sql`false`;
  // A machine's belts are indexed as "3×spa2000 ".
  const runsOnCode = compact
    ? Prisma.sql`search LIKE fold(${`%×${compact} %`})`
    : Prisma.sql`false`;
  const customer = actor.role === "customer";
  const own = customer ? Prisma.sql`"accountId" = ${actor.accountId}::uuid` : Prisma.sql`true`;
  const visible = quoteScopeSql(actor);
  // Each by its own index, which gives the latest lines first.
  const quotedBy = (column: "code" | "part"): Prisma.Sql => Prisma.sql`(
    SELECT ${quoteBrief(today)}, l.id AS "lineId", l.quantity, l."unitPrice"::text, l."discountPct"::text,
      l."createdAt" AS "quotedAt"
    FROM "QuoteLine" l JOIN "Quote" q ON q.id = l."quoteId"
    WHERE l.${Prisma.raw(column)} = ${code} AND ${visible} ORDER BY l."createdAt" DESC LIMIT ${quotedLength})`;
  return readLists<Records>({
    accounts: customer
      ? nothing
      : Prisma.sql`SELECT id, name, reference FROM "Account" WHERE ${typed} ORDER BY search ${limit}`,
    quotes: Prisma.sql`SELECT ${quoteBrief(today)} FROM "Quote" q
      WHERE ${visible} AND ${indexed} ORDER BY "updatedAt" DESC ${limit}`,
    designs: Prisma.sql`SELECT ${designBrief} FROM "Design" d
      WHERE ${own} AND (${indexed} OR ${usesCode}) ORDER BY "updatedAt" DESC ${limit}`,
    // Tags are short, so these are looked for whatever the index can do.
    machines: Prisma.sql`SELECT ${machineBrief(today)} FROM "Machine" m
      WHERE ${own} AND (${typed} OR ${runsOnCode}) ORDER BY "accountId", search ${limit}`,
    articles: customer
      ? nothing
      : articlesSql(Prisma.sql`WHERE ${indexed} AND part IS DISTINCT FROM ${code ?? ""}
          ORDER BY key, id ${limit}`),
    quoted: code
      ? Prisma.sql`${quotedBy("code")} UNION ${quotedBy("part")} ORDER BY "quotedAt" DESC LIMIT ${quotedLength}`
      : nothing,
  });
}
