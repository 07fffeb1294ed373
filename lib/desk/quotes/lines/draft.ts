import { inBatches } from "@/lib/platform/database/batches";
import type { Transaction } from "@/lib/platform/database/client";
import { Prisma, type Quote } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";
import { found, UserError } from "@/lib/formats/errors";
import { Decimal } from "@/lib/formats/money/totals";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import type { Content, Drive } from "./content";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { catalogueFacts, netTotalOf } from "./lines";
import { blocksOf } from "./order";
import { countedTotal, rebateOf, withCounted } from "./options";

/** A quote in memory. Use cases change it, and `storeContent` writes the difference. */
export interface Draft extends Content {
  quote: Quote;
  stored: Content;
}

/** With today's prices for all its articles and parts. An edit reads those of the lines that it touches. */
export interface PricedDraft extends Draft {
  book: PriceBook;
}

/** One step of an edit. It changes the draft in memory, and may store the quote's own fields. */
export type Change = (draft: Draft, tx: Transaction, now: Date) => Promise<void> | void;

/** Holds the quote until the transaction ends, so that what is read from it stays true. */
export async function lockQuote(tx: Transaction, id: string): Promise<Quote> {
  await tx.$executeRaw`SELECT FROM "Quote" WHERE id = ${id}::uuid FOR UPDATE`;
  return found(await tx.quote.findUnique({ where: { id } }));
}

/** Selects each `Line` of a quote, in order. */
export function linesSql(quoteId: string): Prisma.Sql {
  return Prisma.sql`SELECT id, "driveId", position, kind, code, brand, "articleId", "machineId", part, description,
      quantity, "quantityAssumed", unit, choice, counted, asked, "priceTyped", "discountTyped", "erpItem", "leadTimeDays",
      trim_scale("unitPrice")::text AS "unitPrice", trim_scale("discountPct")::text AS "discountPct",
      trim_scale("referencePrice")::text AS "referencePrice", trim_scale("unitCost")::text AS "unitCost"
    FROM "QuoteLine" WHERE "quoteId" = ${quoteId}::uuid ORDER BY position`;
}

export async function loadContent(tx: Transaction, quoteId: string): Promise<Content> {
  const { drives, lines } = await readLists<Content>(
    {
      drives: Prisma.sql`SELECT id, "designRevisionId", position, name, quantity, "asSold", choice
        FROM "QuoteDrive" WHERE "quoteId" = ${quoteId}::uuid ORDER BY position`,
      lines: linesSql(quoteId),
    },
    tx,
  );
  return {
    drives: drives.map((drive) => ({ ...drive, asSold: drive.asSold ?? undefined })),
    lines,
  };
}

export function toDraft(quote: Quote, stored: Content): Draft {
  return {
    quote,
    stored,
    drives: stored.drives.map((drive) => ({ ...drive })),
    lines: stored.lines.map((line) => ({ ...line })),
  };
}

export async function loadDraft(tx: Transaction, quote: Quote): Promise<PricedDraft> {
  return withPrices(tx, toDraft(quote, await loadContent(tx, quote.id)));
}

/** Each line takes today's cost and lead time, and keeps its price. */
export async function withPrices(tx: Transaction, draft: Draft): Promise<PricedDraft> {
  const book = await loadPriceBook(draft.quote.accountId, draft.lines, tx);
  const lines = draft.lines.map((line) => {
    const offer = book.offer(line, line.quantity);
    const referencePrice = line.referencePrice ?? offer.referencePrice;
    return { ...line, referencePrice, ...catalogueFacts(offer) };
  });
  return { ...draft, lines, book };
}

function inReadingOrder(content: Content): Content {
  const byId = new Map<string | null, Drive>(content.drives.map((drive) => [drive.id, drive]));
  const blocks = blocksOf(content.lines);
  const drives = blocks
    .flatMap(([first]) => byId.get(first!.driveId) ?? [])
    .map((drive, position) => ({ ...drive, position }));
  const lines = blocks.flat().map((line, position) => ({ ...line, position }));
  return { drives, lines: withCounted({ drives, lines }) };
}

function checkLimits({ drives, lines }: Content): void {
  if (drives.length > quoteLimits.drives || lines.length > quoteLimits.lines) {
    throw new UserError("quotes.error.tooLong", quoteLimits);
  }
  const large = lines.find(({ quantity }) => quantity > quoteLimits.quantity);
  if (large) {
    throw new UserError("quotes.error.quantity", { code: large.code, max: quoteLimits.quantity });
  }
  const rebate = rebateOf({ drives, lines });
  if (rebate && new Decimal(rebate.amount).gt(rebate.least)) {
    throw new UserError("quotes.error.rebate");
  }
  if (new Decimal(netTotalOf(lines)).gt(quoteLimits.netTotal)) {
    throw new UserError("quotes.error.total", { max: quoteLimits.netTotal });
  }
}

/** The ids of the rows that are the same before and after. */
function untouched<Row extends { id: string }>(before: Row[], after: Row[]): Set<string> {
  const old = new Map(before.map((row) => [row.id, row]));
  const same = (row: Row): boolean =>
    (Object.keys(row) as (keyof Row)[]).every((key) => old.get(row.id)?.[key] === row[key]);
  return new Set(after.filter(same).map(({ id }) => id));
}

/**
 * Writes the drives and lines that differ from those stored, and leaves `content` as it was written:
 * in reading order, without a drive that has no line. Returns the net total.
 */
export async function storeContent(
  tx: Transaction,
  quoteId: string,
  content: Content,
  stored: Content = { drives: [], lines: [] },
): Promise<string> {
  const { drives, lines } = inReadingOrder(content);
  checkLimits({ drives, lines });
  Object.assign(content, { drives, lines });
  const keptDrives = untouched(stored.drives, drives);
  // Deleting a drive deletes its lines, which must then be written again.
  const keptLines = untouched(
    stored.lines.filter(({ driveId }) => driveId === null || keptDrives.has(driveId)),
    lines,
  );
  const fresh = <Row extends { id: string }>(
    rows: Row[],
    kept: Set<string>,
  ): (Row & { quoteId: string })[] =>
    rows.filter(({ id }) => !kept.has(id)).map((row) => ({ ...row, quoteId }));
  const stale = (rows: { id: string }[], kept: Set<string>): string[][] => [
    ...inBatches(
      rows.flatMap(({ id }) => (kept.has(id) ? [] : id)),
      quoteLimits.lines,
    ),
  ];
  for (const ids of stale(stored.lines, keptLines))
    await tx.quoteLine.deleteMany({ where: { quoteId, id: { in: ids } } });
  for (const ids of stale(stored.drives, keptDrives))
    await tx.quoteDrive.deleteMany({ where: { quoteId, id: { in: ids } } });
  for (const data of inBatches(fresh(drives, keptDrives), 250))
    await tx.quoteDrive.createMany({ data });
  for (const data of inBatches(fresh(lines, keptLines), 250))
    await tx.quoteLine.createMany({ data });
  return countedTotal(lines);
}
