import { vatDoubt, type VatDoubt } from "@/lib/desk/accounts/vat";
import { getCompany } from "@/lib/desk/company/company";
import { companyGaps, type CompanyGap } from "@/lib/desk/company/gaps";
import type { Choosable } from "@/lib/desk/documents/quote-document";
import { linesPerPage } from "@/lib/desk/quotes/base/limits";
import { quoteTotals } from "@/lib/desk/quotes/delivery/build-document";
import { choicesOf, type ArticleChoice } from "@/lib/desk/quotes/drives/article-choices";
import { loadDesigns } from "@/lib/desk/quotes/drives/drive-designs";
import { articleChoices } from "@/lib/desk/quotes/drives/swap-article";
import { approvalReasons, type ApprovalReason } from "@/lib/desk/quotes/lines/approval-rule";
import { listedLeadTime, suppliesOf } from "@/lib/desk/quotes/lines/availability";
import { loadDraft } from "@/lib/desk/quotes/lines/draft";
import { netTotalOf, withNet } from "@/lib/desk/quotes/lines/lines";
import { marginOf } from "@/lib/desk/quotes/lines/margin";
import { obstacles } from "@/lib/desk/quotes/lines/obstacles";
import { countedTotal, picksOf } from "@/lib/desk/quotes/lines/options";
import type { Figures } from "@/lib/desk/quotes/lines/typed-totals";
import { visibleQuote } from "@/lib/desk/quotes/queries/get-quote";
import { dayIn } from "@/lib/formats/days";
import type { Regional } from "@/lib/formats/i18n/format";
import type { Message } from "@/lib/formats/i18n/translator";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { readDraftContext, type DraftContext } from "./draft-context";
import { reviewDrive, reviewLine, type ReviewedDrive, type ReviewedLine } from "./review-rows";
import type { Place } from "./submit-draft";

export interface DraftView extends Omit<DraftContext, "latest">, Figures {
  quote: Quote;
  /** One page of the lines, with their drives. Everything else is about the whole quote. */
  lines: ReviewedLine[];
  drives: ReviewedDrive[];
  page: number;
  pages: number;
  /** The open menu, with the articles that its line could sell. */
  menu: { id: string; articles: ArticleChoice[] } | undefined;
  regional: Regional;
  picks: Choosable[];
  outdatedLines: number;
  /** The ids of the lines to settle. */
  unsettled: string[];
  approvalReasons: ApprovalReason[];
  obstacles: Message[];
  /** These two do not stop the quote from going out. */
  gaps: CompanyGap[];
  vatDoubt: VatDoubt | undefined;
  /** What the quote says when its own field is left empty. */
  defaults: { validityDays: number; leadTime: string };
}

export async function getDraft(
  actor: Staff,
  id: string,
  place: Partial<Place> = {},
  now = new Date(),
): Promise<DraftView> {
  const quote = await visibleQuote(actor, id);
  const [draft, company, { latest, ...context }] = await Promise.all([
    loadDraft(db, quote),
    getCompany(),
    readDraftContext(actor, quote),
  ]);
  const { account } = context;
  const supplies = suppliesOf(draft, company.timeZone);
  const reviewed = draft.lines.map((line, position) =>
    reviewLine({ ...line, position }, draft.book, supplies.get(line.id)),
  );
  const pages = Math.max(1, Math.ceil(reviewed.length / linesPerPage));
  const page = Math.min(Math.max(place.page ?? 1, 1), pages);
  const lines = reviewed.slice((page - 1) * linesPerPage, page * linesPerPage);
  const shown = new Set(lines.flatMap(({ id, driveId }) => [id, driveId ?? id]));
  const drives = await loadDesigns(
    db,
    draft.drives.filter(({ id }) => shown.has(id)),
  );
  const elsewhere = reviewed.filter(({ id }) => !shown.has(id));
  const far = elsewhere.filter(({ driveId }) => !driveId || !shown.has(driveId));
  const linesOf = (id: string | null): ReviewedLine[] =>
    reviewed.filter(({ driveId }) => driveId === id);
  const articlesFor = (id: string): ArticleChoice[] => {
    const line = lines.find((one) => one.id === id);
    if (!line) return [];
    const snapshot = drives.find((drive) => drive.id === line.driveId)?.snapshot;
    return choicesOf(
      line,
      articleChoices(line, linesOf(line.driveId), draft.book, snapshot),
      draft.book,
    );
  };
  const country = account.addresses.find(({ kind }) => kind === "billing")?.country ?? "";
  return {
    ...{ ...context, quote, lines, page, pages },
    drives: drives.map((drive) => reviewDrive(drive, linesOf(drive.id), draft.book, latest)),
    overflow: elsewhere.filter(({ driveId }) => driveId && shown.has(driveId)),
    rest: far.length > 0 ? { counted: countedTotal(far), offered: netTotalOf(far) } : null,
    menu: place.menu ? { id: place.menu, articles: articlesFor(place.menu) } : undefined,
    totals: quoteTotals(draft.lines, company, account.vatTreatment),
    regional: { currency: company.currency, timeZone: company.timeZone },
    picks: picksOf(draft),
    margin: marginOf(draft.lines.filter(({ counted }) => counted).map(withNet)),
    outdatedLines: reviewed.filter((line) => line.update).length,
    unsettled: draft.lines.filter(({ kind }) => kind === "request").map(({ id }) => id),
    approvalReasons: approvalReasons(draft, company, now),
    obstacles: obstacles(draft, account, dayIn(company.timeZone, now)),
    gaps: companyGaps(company, quote.paymentTerms),
    vatDoubt: vatDoubt({ ...account, country }, company),
    defaults: { validityDays: company.validityDays, leadTime: listedLeadTime(draft, supplies) },
  };
}
