import type { z } from "zod";
import { db } from "@/lib/platform/database/client";
import { orderedLines, type Selection } from "@/lib/desk/documents/ordered";
import { isWording, readQuoteFigures } from "@/lib/desk/documents/quote-document";
import { ApiError } from "./api-error";
import { apiLimits } from "./limits";
import { orderQuerySchema, type orderPageSchema, type orderSchema } from "./schemas";

interface Row extends Selection {
  sequence: number;
  id: string;
  /** The subject, or for want of one the first lines. */
  title: string;
  standing: boolean;
  cancelled: boolean;
  acceptedAt: Date;
  orderReference: string;
  accountId: string;
  customerNumber: string;
  document: unknown;
}

function toOrder(row: Row): z.output<typeof orderSchema> {
  const document = readQuoteFigures(row.document);
  const { number, revision, salesperson, currency } = document;
  const { lines, totals } = orderedLines(document, row);
  const { name, vatNumber, billingAddress, deliveryAddress } = document.customer;
  return {
    id: row.id,
    status: row.standing ? "accepted" : row.cancelled ? "cancelled" : "superseded",
    number: number!,
    revision,
    title: row.title,
    acceptedAt: row.acceptedAt.toISOString(),
    orderReference: row.orderReference,
    customer: {
      id: row.accountId,
      number: row.customerNumber,
      name,
      vatNumber,
      billingAddress,
      deliveryAddress,
    },
    salesperson,
    currency,
    // A quote is not sent until every line has a price.
    lines: lines
      .filter((line) => !isWording(line))
      .map(({ drive, availability, holdsFrom, unitPrice, net, ...line }) => ({
        ...line,
        unitPrice: unitPrice!,
        net: net!,
      })),
    totals: { ...totals },
  };
}

function readQuery(query: URLSearchParams): z.output<typeof orderQuerySchema> {
  const parsed = orderQuerySchema.safeParse(Object.fromEntries(query));
  if (parsed.success) return parsed.data;
  const fields = parsed.error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys" ? issue.keys : String(issue.path[0]),
  );
  const { max } = apiLimits.ordersPerPage;
  throw new ApiError(
    "invalid-input",
    fields.map((field) => ({ field, problem: { key: "api.error.query", values: { field, max } } })),
  );
}

/** Orders in the order in which they were committed, so no later poll finds one behind its cursor. */
export async function orderFeed(query: URLSearchParams): Promise<z.output<typeof orderPageSchema>> {
  const { cursor, limit } = readQuery(query);
  const after = Number(cursor);
  const rows = await db.$queryRaw<Row[]>`
    SELECT o.sequence, q.id, q.title, o.standing, o."acceptedAt", q."orderReference", q."accountId", q.choices, q.quantities,
      coalesce(q."formerStatus", q.status) = 'withdrawn' AS cancelled,
      coalesce(a.reference, '') AS "customerNumber", f.document - '{drives,seller}'::text[] AS document
    FROM "Order" o JOIN "Quote" q ON q.id = o."quoteId" JOIN "FrozenQuote" f ON f."quoteId" = q.id
    JOIN "Account" a ON a.id = q."accountId"
    WHERE o.sequence > ${after} ORDER BY o.sequence LIMIT ${limit + 1}`;
  const page = rows.slice(0, limit);
  return {
    orders: page.map(toOrder),
    nextCursor: String(page.at(-1)?.sequence ?? after),
    hasMore: rows.length > limit,
  };
}
