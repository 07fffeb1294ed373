import { Prisma } from "@/lib/platform/database/generated/client";

/** What the price list says today of a code, or NULL. */
export function listed(field: "erpItem" | "description", code: Prisma.Sql): Prisma.Sql {
  const column = Prisma.raw(`"${field}"`);
  return Prisma.sql`(SELECT p.${column} FROM "Price" p WHERE p.code = ${code} AND p.${column} <> ''
    ORDER BY p."minQuantity" LIMIT 1)`;
}

/**
 * A sent quote's lines as a JSON array of EntryLine, in the order of the customer's copy. They are
 * as frozen as that copy, and far cheaper to read: it also holds the calculations and the logo.
 * This alone decides which lines of an order are exported, totalled and taken back.
 */
export function quoteLines(quoteId: Prisma.Sql): Prisma.Sql {
  // Fills a gap only: an item number that reached the price list after the quote was sent.
  const erpItem = listed("erpItem", Prisma.sql`l.code`);
  return Prisma.sql`(
    SELECT coalesce(jsonb_agg(jsonb_build_object(
      'code', l.code, 'brand', coalesce(to_jsonb(l) ->> 'brand', ''),
      'erpItem', coalesce(nullif(l."erpItem", ''), ${erpItem}, ''),
      'description', l.description, 'quantity', l.quantity,
      'unitPrice', trim_scale(l."unitPrice")::text, 'discountPct', trim_scale(l."discountPct")::text,
      'leadTimeDays', l."leadTimeDays", 'carriage', l.kind = 'carriage'
    ) ORDER BY l.position), '[]')
    FROM "QuoteLine" l WHERE l."quoteId" = ${quoteId})`;
}

/** The parts of one drive, in the same shape, with no price. */
export function designLines(designId: Prisma.Sql, revision: Prisma.Sql): Prisma.Sql {
  const code = Prisma.sql`part ->> 'code'`;
  return Prisma.sql`(
    SELECT coalesce(jsonb_agg(jsonb_build_object(
      'code', ${code}, 'erpItem', coalesce(${listed("erpItem", code)}, ''),
      'description', coalesce(${listed("description", code)}, ''),
      'quantity', part -> 'quantity', 'unitPrice', NULL, 'discountPct', '0',
      'leadTimeDays', NULL, 'carriage', false
    ) ORDER BY position), '[]')
    FROM "DesignRevision" v,
      jsonb_array_elements(v.snapshot #> '{drive,parts}') WITH ORDINALITY AS parts (part, position)
    WHERE v."designId" = ${designId} AND v.number = ${revision})`;
}
