import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Enquiry } from "@/lib/platform/database/generated/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { readStored } from "@/lib/platform/database/stored";
import { found } from "@/lib/formats/errors";
import type { Locale } from "@/lib/formats/i18n/locales";
import type { Message } from "@/lib/formats/i18n/translator";
import { readRowContent, type RowContent } from "./row-content";

const account = { select: { id: true, name: true, reference: true, locale: true } };

interface Notes {
  version: 1;
  messages: Message[];
}

interface ListedEnquiry extends Enquiry {
  account: { id: string; name: string; reference: string | null; locale: Locale };
}

export interface EnquiryHead extends ListedEnquiry {
  unread: Message[];
}

export interface ReviewedRow {
  row: number;
  name: string;
  quantity: number;
  content: RowContent;
}

export interface EnquiryReview extends EnquiryHead {
  sizedCount: number;
  problemCount: number;
  rows: Page<ReviewedRow>;
}

export interface OpenRow extends Omit<ReviewedRow, "content"> {
  enquiryId: string;
  fileName: string;
  account: EnquiryHead["account"];
}

export function listRecentEnquiries(_actor: Staff, take: number): Promise<ListedEnquiry[]> {
  return db.enquiry.findMany({
    include: { account },
    orderBy: { createdAt: "desc" },
    take,
  });
}

/** The file's name without its extension. */
export function listName({ fileName }: Pick<Enquiry, "fileName">): string {
  return fileName.replace(/(?<=.)\.\w+$/, "");
}

export async function getEnquiryHead(
  _actor: Staff,
  id: string,
  tx: Transaction = db,
): Promise<EnquiryHead> {
  const head = found(await tx.enquiry.findUnique({ where: { id }, include: { account } }));
  return { ...head, unread: readStored<Notes>("enquiry note", head.notes, [1]).messages };
}

/** A list of duties. A survey is read by `getSiteReport`. */
export async function getEnquiry(
  actor: Staff,
  id: string,
  query: ListQuery & { problemsOnly?: boolean } = {},
): Promise<EnquiryReview> {
  const [head, groups, rows] = await Promise.all([
    getEnquiryHead(actor, id),
    db.enquiryRow.groupBy({ by: ["sized"], where: { enquiryId: id }, _count: true }),
    paged(query, async (window) => {
      const where = { enquiryId: id, sized: query.problemsOnly ? false : undefined };
      const stored = await db.enquiryRow.findMany({ where, orderBy: { row: "asc" }, ...window });
      return stored.map((row) => ({ ...row, content: readRowContent(row.content) }));
    }),
  ]);
  const count = (sized: boolean): number =>
    groups.find((group) => group.sized === sized)?._count ?? 0;
  return { ...head, sizedCount: count(true), problemCount: count(false), rows };
}

/** `row` may come straight from an address. */
export async function getEnquiryRow(_actor: Staff, enquiryId: string, row = ""): Promise<OpenRow> {
  const { enquiry, content, ...stored } = found(
    await db.enquiryRow.findFirst({
      where: { enquiryId, row: /^\d{1,8}$/.test(row) ? Number(row) : -1 },
      include: { enquiry: { select: { fileName: true, account } } },
    }),
  );
  return { ...stored, ...enquiry };
}
