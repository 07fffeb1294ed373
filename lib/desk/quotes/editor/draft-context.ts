import type { Account, Address, Contact } from "@/lib/desk/accounts/get-account";
import { Prisma, type Quote } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";

const designChoices = 100;

interface Lists {
  account: [Pick<Account, "id" | "vatTreatment" | "vatNumber">];
  /** The billing address first. */
  addresses: Omit<Address, "accountId" | "createdAt">[];
  contacts: Pick<Contact, "id" | "name" | "email">[];
  /** The account's latest designs. */
  designs: { id: string; name: string }[];
  /** The latest revision of each design on the quote. */
  latest: { id: string; revision: number }[];
  /** Everyone who can own the quote, and whoever does. */
  staff: { id: string; name: string }[];
}

export interface DraftContext extends Pick<Lists, "designs" | "latest" | "staff"> {
  account: Lists["account"][0] & Pick<Lists, "addresses" | "contacts">;
}

/** What the editor needs beside the quote itself, in one query. */
export async function readDraftContext({ id, accountId, ownerId }: Quote): Promise<DraftContext> {
  const ofAccount = Prisma.sql`WHERE "accountId" = ${accountId}::uuid`;
  const { account, addresses, contacts, ...lists } = await readLists<Lists>({
    account: Prisma.sql`SELECT id, "vatTreatment", "vatNumber" FROM "Account" WHERE id = ${accountId}::uuid`,
    addresses: Prisma.sql`SELECT id, kind, street, postcode, city, country FROM "Address"
      ${ofAccount} ORDER BY kind, "createdAt"`,
    contacts: Prisma.sql`SELECT id, name, email FROM "Contact" ${ofAccount} ORDER BY "createdAt"`,
    designs: Prisma.sql`SELECT id, name FROM "Design" ${ofAccount} AND "archivedAt" IS NULL
      ORDER BY "updatedAt" DESC LIMIT ${Prisma.raw(String(designChoices))}`,
    latest: Prisma.sql`SELECT design.id, design.revision FROM "QuoteDrive" drive
      JOIN "DesignRevision" quoted ON quoted.id = drive."designRevisionId"
      JOIN "Design" design ON design.id = quoted."designId" WHERE drive."quoteId" = ${id}::uuid`,
    staff: Prisma.sql`SELECT id, name FROM "User"
      WHERE "accountId" IS NULL AND (active OR id = ${ownerId}::uuid) ORDER BY search`,
  });
  return { account: { ...account[0], addresses, contacts }, ...lists };
}
