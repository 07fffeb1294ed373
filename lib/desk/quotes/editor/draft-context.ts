import type { Account, Address, Contact } from "@/lib/desk/accounts/get-account";
import type { EventKind } from "@/lib/desk/quotes/base/history";
import type { UndoKind } from "@/lib/desk/quotes/editing/undo";
import {
  messagesSql,
  toMessage,
  type CustomerMessage,
  type MessageRow,
} from "@/lib/desk/quotes/requests/messages";
import type { Staff } from "@/lib/platform/auth/actor";
import { Prisma, type Quote } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";

interface Lists {
  account: [Pick<Account, "id" | "name" | "vatTreatment" | "vatNumber">];
  /** The billing address first. */
  addresses: Omit<Address, "accountId" | "createdAt">[];
  contacts: Pick<Contact, "id" | "name" | "email">[];
  /** The latest revision of each design on the quote. */
  latest: { id: string; revision: number }[];
  /** Everyone who can own the quote, and whoever does. */
  staff: { id: string; name: string }[];
  earlier: [{ revision: number | null }];
  messages: MessageRow[];
  /** The actor's last step that can be taken back. */
  undo: { kind: UndoKind; name: string }[];
  /** The last step of its approval. */
  approval: { kind: EventKind; name: string; detail: string }[];
}

export interface DraftContext extends Pick<Lists, "latest" | "staff"> {
  /** The revision before this one. */
  replaces: number | null;
  messages: CustomerMessage[];
  undo: Lists["undo"][number] | undefined;
  approval: Lists["approval"][number] | undefined;
  account: Lists["account"][0] & Pick<Lists, "addresses" | "contacts">;
}

/** What the editor needs beside the quote itself, in one query. */
export async function readDraftContext(
  actor: Staff,
  { id, threadId, accountId, ownerId }: Quote,
): Promise<DraftContext> {
  const ofAccount = Prisma.sql`WHERE "accountId" = ${accountId}::uuid`;
  const { account, addresses, contacts, earlier, messages, undo, approval, ...lists } =
    await readLists<Lists>({
      account: Prisma.sql`SELECT id, name, "vatTreatment", "vatNumber" FROM "Account" WHERE id = ${accountId}::uuid`,
      addresses: Prisma.sql`SELECT id, kind, street, postcode, city, country FROM "Address"
      ${ofAccount} ORDER BY kind, "createdAt"`,
      contacts: Prisma.sql`SELECT id, name, email FROM "Contact" ${ofAccount} ORDER BY "createdAt"`,
      latest: Prisma.sql`SELECT design.id, design.revision FROM "QuoteDrive" drive
      JOIN "DesignRevision" quoted ON quoted.id = drive."designRevisionId"
      JOIN "Design" design ON design.id = quoted."designId" WHERE drive."quoteId" = ${id}::uuid`,
      staff: Prisma.sql`SELECT id, name FROM "User"
      WHERE "accountId" IS NULL AND (active OR id = ${ownerId}::uuid) ORDER BY search`,
      earlier: Prisma.sql`SELECT max(revision) AS revision FROM "Quote" WHERE "threadId" = ${threadId}::uuid AND id <> ${id}::uuid`,
      messages: messagesSql(threadId),
      undo: Prisma.sql`SELECT kind, name FROM "UndoStep"
      WHERE "quoteId" = ${id}::uuid AND "userId" = ${actor.id}::uuid ORDER BY id DESC LIMIT 1`,
      approval: Prisma.sql`SELECT e.kind, u.name, e.detail FROM "QuoteEvent" e JOIN "User" u ON u.id = e."userId"
      WHERE e."quoteId" = ${id}::uuid AND e.kind LIKE 'approv%' ORDER BY e.id DESC LIMIT 1`,
    });
  return {
    account: { ...account[0], addresses, contacts },
    replaces: earlier[0].revision,
    messages: messages.map(toMessage),
    undo: undo[0],
    approval: approval[0],
    ...lists,
  };
}
