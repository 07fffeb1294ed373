import { Prisma } from "@/lib/platform/database/generated/client";

/** What the catalogue says today of the article of this code and brand, or NULL. */
export function listed(
  field: "erpItem" | "description",
  code: Prisma.Sql,
  brand: Prisma.Sql,
): Prisma.Sql {
  const column = Prisma.raw(`"${field}"`);
  return Prisma.sql`(SELECT a.${column} FROM "Article" a
    WHERE (a.key = upper(${code}) OR a.part = ${code}) AND a.code = ${code} AND ${brand} IN ('', a.brand)
      AND a.${column} <> '' ORDER BY a.id LIMIT 1)`;
}

/**
 * A sent quote's lines as a JSON array of EntryLine, in the order of the customer's copy. They are
 * as frozen as that copy, and far cheaper to read: it also holds the calculations and the logo.
 * This alone decides which lines of an order are exported, totalled and taken back.
 */
export function quoteLines(quoteId: Prisma.Sql): Prisma.Sql {
  // Fills a gap only: an item number that reached the price list after the quote was sent.
  const erpItem = listed("erpItem", Prisma.sql`l.code`, Prisma.sql`l.brand`);
  return Prisma.sql`(
    SELECT coalesce(jsonb_agg(jsonb_build_object(
      'code', l.code, 'brand', l.brand,
      'erpItem', coalesce(nullif(l."erpItem", ''), ${erpItem}, ''),
      'description', l.description, 'quantity', trim_scale(l.quantity), 'unit', l.unit,
      'unitPrice', trim_scale(l."unitPrice")::text, 'discountPct', trim_scale(l."discountPct")::text,
      'leadTimeDays', l."leadTimeDays", 'carriage', l.kind = 'carriage', 'rebate', l.kind = 'rebate',
      'fee', l.kind = 'fee'
    ) ORDER BY l.position), '[]')
    FROM "QuoteLine" l WHERE l."quoteId" = ${quoteId} AND l.counted)`;
}

/**
 * The parts of one drive, in the same shape, with no price. Each is the article of the drive's own
 * brand or bush, then by the company's order of brands and by list price.
 */
export function designLines(designId: Prisma.Sql, revision: Prisma.Sql): Prisma.Sql {
  // Designs of release 1.0 spell two lengths of L belt another way.
  const todaysCode = Prisma.sql`replace(replace(parts.part ->> 'code', '123 L ', '124 L '), '172 L ', '173 L ')`;
  return Prisma.sql`(
    SELECT coalesce(jsonb_agg(jsonb_build_object(
      'code', coalesce(sold.code, part ->> 'code'), 'brand', coalesce(sold.brand, ''),
      'erpItem', coalesce(sold."erpItem", ''), 'description', coalesce(sold.description, ''),
      'quantity', part -> 'quantity', 'unitPrice', NULL, 'discountPct', '0',
      'leadTimeDays', NULL, 'carriage', false
    ) ORDER BY position), '[]')
    FROM "DesignRevision" v,
      jsonb_array_elements(v.snapshot #> '{drive,parts}') WITH ORDINALITY AS parts (part, position)
      LEFT JOIN LATERAL (
        SELECT a.code, a.brand, a."erpItem", a.description
        FROM "Article" a LEFT JOIN "Brand" b ON b.key = upper(a.brand)
        WHERE a.part = ${todaysCode} AND (a.bush IS NULL OR a.bush = coalesce(parts.part ->> 'bush',
          v.snapshot #>> ARRAY['drive', replace(parts.part ->> 'role', 'both', 'driver'), 'bush']))
        ORDER BY a.kind = 'belt' AND a.brand = coalesce(v.snapshot #>> '{drive,brand}', '') DESC, b.rank,
          (SELECT "unitPrice" FROM "Price" WHERE "articleId" = a.id ORDER BY "minQuantity" LIMIT 1), a.id
        LIMIT 1) sold ON true
    WHERE v."designId" = ${designId} AND v.number = ${revision})`;
}
