import type { Message } from "@/lib/formats/i18n/translator";
import type { Span } from "@/lib/formats/requests/item";
import { Prisma } from "@/lib/platform/database/generated/client";
import { readStored } from "@/lib/platform/database/stored";

/** A stretch of a message: an item with its line, one that is not wanted, or quoted history. */
export type Mark = Span & ({ as: "item"; lineId: string } | { as: "unwanted" | "history" });

export interface Marks {
  version: 1;
  /** In the order of the text, and never overlapping. */
  marks: Mark[];
  /** What staff should know of how it was read. */
  notes?: Message[];
}

export interface CustomerMessage extends Omit<Marks, "version"> {
  id: number;
  source: string;
  text: string;
}

export type MessageRow = Omit<CustomerMessage, "marks"> & { marks: unknown };

/** Selects the `MessageRow`s of all of a quote's revisions, the first first. */
export function messagesSql(threadId: string): Prisma.Sql {
  return Prisma.sql`SELECT id, source, text, marks FROM "CustomerMessage"
    WHERE "quoteId" IN (SELECT id FROM "Quote" WHERE "threadId" = ${threadId}::uuid) ORDER BY id`;
}

export function toMessage(row: MessageRow): CustomerMessage {
  const { marks, notes } = readStored<Marks>("message's marks", row.marks, [1]);
  return { ...row, marks, notes };
}
