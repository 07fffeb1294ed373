import type { Actor, Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db } from "@/lib/platform/database/client";
import type { Prisma, Quote } from "@/lib/platform/database/generated/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";
import { dayIn, isoDay } from "@/lib/formats/days";
import { quoteScope, shownStatus, type ShownStatus } from "./status";

export interface QuoteRow extends Pick<
  Quote,
  "id" | "number" | "revision" | "title" | "accountId" | "updatedAt"
> {
  status: ShownStatus;
  accountName: string;
  ownerName: string;
  netTotal: string;
  validUntil: string | null;
}

export interface QuoteQuery extends ListQuery {
  /** `sent` leaves out the expired. */
  status?: ShownStatus | undefined;
  accountId?: string | undefined;
  salespersonId?: string | undefined;
}

function inStatus(status: ShownStatus | undefined, today: Date): Prisma.QuoteWhereInput {
  if (status === "expired") return { status: "sent", validUntil: { lt: today } };
  return status === "sent" ? { status, validUntil: { gte: today } } : { status };
}

/** The quotes that the actor may see, the last changed first. */
export async function listQuotes(
  actor: Actor,
  query: QuoteQuery,
  now = new Date(),
): Promise<Page<QuoteRow>> {
  const [company, words] = await Promise.all([getCompany(), matching(query.q)]);
  const today = dayIn(company.timeZone, now);
  const where = {
    accountId: query.accountId,
    ownerId: query.salespersonId,
    AND: [quoteScope(actor), inStatus(query.status, new Date(today)), ...words],
  };
  return paged(query, async (window) => {
    const quotes = await db.quote.findMany({
      where,
      select: {
        id: true,
        number: true,
        revision: true,
        title: true,
        status: true,
        accountId: true,
        netTotal: true,
        validUntil: true,
        updatedAt: true,
        account: { select: { name: true } },
        owner: { select: { name: true } },
      },
      orderBy: [{ updatedAt: "desc" }, { id: "desc" }],
      ...window,
    });
    return quotes.map(({ account, owner, ...quote }) => ({
      ...quote,
      status: shownStatus(quote, today),
      accountName: account.name,
      ownerName: owner.name,
      netTotal: quote.netTotal.toFixed(2),
      validUntil: quote.validUntil && isoDay(quote.validUntil),
    }));
  });
}

/** The drafts that a design of this account can be added to. */
export function listDrafts(
  _actor: Staff,
  accountId: string,
): Promise<Pick<Quote, "id" | "title" | "updatedAt">[]> {
  return db.quote.findMany({
    where: { accountId, status: "draft" },
    select: { id: true, title: true, updatedAt: true },
    orderBy: { updatedAt: "desc" },
    take: 20,
  });
}
