import { getAccount, type AccountDetail } from "@/lib/desk/accounts/get-account";
import type { Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";
import type { Message } from "@/lib/formats/i18n/translator";
import type { Totals } from "@/lib/formats/money/totals";
import { listedLeadTime, quoteTotals } from "./build-document";
import { dayIn } from "@/lib/formats/days";
import { loadDraft, type Drive } from "./draft";
import { loadDesigns, type DriveDesign } from "./drives";
import { netOf, repriced, type Line } from "./lines";
import { discountToApprove, marginOf, obstacles, type Margin } from "./review";

/** A form with a field for each of thousands of lines would be slow to show and to post. */
const linesPerPage = 100;
const designChoices = 100;

export interface ReviewedLine extends Line {
  net: string | null;
  margin: Margin | null;
  /** Today's price for this account and quantity, before its discount. */
  listPrice: string | null;
  /** What updating the prices would give, when that is something else. */
  update: Pick<Line, "unitPrice" | "discountPct"> | null;
  discountToApprove: string | null;
}

export interface ReviewedDrive extends Drive, DriveDesign {
  latestRevision: number;
}

export interface DraftView {
  quote: Quote;
  account: AccountDetail;
  /** One page of the lines, with their drives. Everything else is about the whole quote. */
  lines: ReviewedLine[];
  drives: ReviewedDrive[];
  page: number;
  pages: number;
  totals: Totals;
  margin: Margin | null;
  outdatedLines: number;
  linesToApprove: number;
  approvalThresholdPct: string;
  obstacles: Message[];
  /** What the quote says when its own field is left empty. */
  defaults: { validityDays: number; leadTime: string };
  /** The account's latest designs. */
  designs: { id: string; name: string }[];
}

export async function getDraft(
  actor: Staff,
  id: string,
  wantedPage = 1,
  now = new Date(),
): Promise<DraftView> {
  const quote = found(await db.quote.findUnique({ where: { id } }));
  const [draft, company, account, designs] = await Promise.all([
    loadDraft(db, quote),
    getCompany(),
    getAccount(actor, quote.accountId),
    db.design.findMany({
      where: { accountId: quote.accountId, archivedAt: null },
      select: { id: true, name: true },
      orderBy: { updatedAt: "desc" },
      take: designChoices,
    }),
  ]);
  const reviewed = draft.lines.map((line): ReviewedLine => {
    const offer = draft.book(line.code, line.quantity);
    return {
      ...line,
      net: netOf(line),
      margin: marginOf([line]),
      listPrice: offer.unitPrice,
      update: repriced(line, offer),
      discountToApprove: discountToApprove(line, offer, company),
    };
  });
  const pages = Math.max(1, Math.ceil(reviewed.length / linesPerPage));
  const page = Math.min(Math.max(wantedPage, 1), pages);
  const lines = reviewed.slice((page - 1) * linesPerPage, page * linesPerPage);
  const shown = new Set(lines.map(({ driveId }) => driveId));
  const drives = await loadDesigns(
    db,
    draft.drives.filter((drive) => shown.has(drive.id)),
  );
  const latest = await db.design.findMany({
    where: { id: { in: drives.map(({ designId }) => designId) } },
    select: { id: true, revision: true },
  });
  return {
    quote,
    account,
    lines,
    drives: drives.map((drive) => ({
      ...drive,
      latestRevision: found(latest.find((design) => design.id === drive.designId)).revision,
    })),
    page,
    pages,
    totals: quoteTotals(draft.lines, company, account.vatTreatment),
    margin: marginOf(draft.lines),
    outdatedLines: reviewed.filter((line) => line.update).length,
    linesToApprove: reviewed.filter((line) => line.discountToApprove).length,
    approvalThresholdPct: company.approvalThresholdPct.toFixed(),
    obstacles: obstacles(draft, account, dayIn(company.timeZone, now)),
    defaults: { validityDays: company.validityDays, leadTime: listedLeadTime(draft) },
    designs,
  };
}
