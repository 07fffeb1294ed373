import type { Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import type { Message } from "@/lib/formats/i18n/translator";
import { type Totals } from "@/lib/formats/money/totals";
import { listedLeadTime, quoteTotals } from "@/lib/desk/quotes/delivery/build-document";
import { dayIn } from "@/lib/formats/days";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { overloadedToday } from "@/lib/desk/designs/today";
import type { Drive as RatedDrive } from "@/lib/engine";
import { vatDoubt, type VatDoubt } from "@/lib/desk/accounts/vat";
import { companyGaps, type CompanyGap } from "@/lib/desk/company/gaps";
import type { Choosable } from "@/lib/desk/documents/quote-document";
import type { Regional } from "@/lib/formats/i18n/format";
import { otherExecution } from "@/lib/desk/catalogue/articles/article-index";
import { loadContent, withPrices, type Draft } from "@/lib/desk/quotes/lines/draft";
import type { Drive } from "@/lib/desk/quotes/lines/content";
import { choicesOf, type Choices } from "@/lib/desk/quotes/drives/article-choices";
import { beltLine } from "@/lib/desk/quotes/drives/as-sold";
import { readDraftContext, type DraftContext } from "./draft-context";
import { loadDesigns, type DriveDesign } from "@/lib/desk/quotes/drives/drive-designs";
import { visibleQuote } from "@/lib/desk/quotes/queries/get-quote";
import { netOf, netTotalOf, repriced, todaysOffer, type Line } from "@/lib/desk/quotes/lines/lines";
import { linesPerPage } from "@/lib/desk/quotes/base/limits";
import { countedTotal, picksOf, rebateOf } from "@/lib/desk/quotes/lines/options";
import {
  discountToApprove,
  marginOf,
  obstacles,
  type Margin,
} from "@/lib/desk/quotes/lines/review";
import { articleChoices } from "@/lib/desk/quotes/drives/swap-article";
import type { Figures } from "@/lib/desk/quotes/lines/typed-totals";

export interface ReviewedLine extends Line {
  net: string | null;
  margin: Margin | null;
  /** Today's price for this account and quantity, before its discount. */
  listPrice: string | null;
  /** What updating the prices would give, when that is something else. */
  update: Pick<Line, "code" | "unitPrice" | "discountPct"> | null;
  discountToApprove: string | null;
  stock: number | null;
  /** The drive needs flanges, of which the article says nothing. */
  flangesUnsaid: boolean;
}

export type ShownLine = ReviewedLine & Choices;

export interface ReviewedDrive extends Drive, DriveDesign {
  latestRevision: number;
  /** The drive as rated today with the belt on the quote, when that overloads it. */
  overloaded: RatedDrive | undefined;
}

export interface DraftView extends Omit<DraftContext, "latest"> {
  quote: Quote;
  /** One page of the lines, with their drives. Everything else is about the whole quote. */
  lines: ShownLine[];
  drives: ReviewedDrive[];
  page: number;
  pages: number;
  totals: Totals;
  figures: Figures;
  regional: Regional;
  picks: Choosable[];
  margin: Margin | null;
  outdatedLines: number;
  linesToApprove: number;
  approvalThresholdPct: string;
  obstacles: Message[];
  /** These two do not stop the quote from going out. */
  gaps: CompanyGap[];
  vatDoubt: VatDoubt | undefined;
  /** What the quote says when its own field is left empty. */
  defaults: { validityDays: number; leadTime: string };
}

function overloadOf(
  snapshot: DesignSnapshot,
  lines: Line[],
  book: PriceBook,
): RatedDrive | undefined {
  const belt = beltLine(lines, snapshot);
  const brand = belt && (book.offer(belt, 1).article?.brand ?? belt.brand);
  return overloadedToday(snapshot, book.brands.grade(brand ?? snapshot.drive.brand ?? ""));
}

/** Only what the browser needs: the rest would weigh on the page. */
function figuresOf(line: ReviewedLine): Figures["lines"][number] {
  const { id, kind, driveId, quantity, unitPrice, discountPct, choice, counted, listPrice } = line;
  return { id, kind, driveId, quantity, unitPrice, discountPct, choice, counted, listPrice };
}

interface Loaded extends Pick<DraftView, "page" | "pages"> {
  draft: Draft;
  /** Those with a line on the page. */
  drives: (Drive & DriveDesign)[];
}

const pageOf = <T>(all: T[], page: number): T[] =>
  all.slice((page - 1) * linesPerPage, page * linesPerPage);

async function loadPage(quote: Quote, wanted: number): Promise<Loaded> {
  const stored = await loadContent(db, quote.id);
  const pages = Math.max(1, Math.ceil(stored.lines.length / linesPerPage));
  const page = Math.min(Math.max(wanted, 1), pages);
  const shown = new Set(pageOf(stored.lines, page).map(({ driveId }) => driveId));
  const [draft, drives] = await Promise.all([
    withPrices(db, quote, stored),
    loadDesigns(
      db,
      stored.drives.filter(({ id }) => shown.has(id)),
    ),
  ]);
  return { draft, drives, page, pages };
}

export async function getDraft(
  actor: Staff,
  id: string,
  { page: wantedPage = 1, allArticles = false }: { page?: number; allArticles?: boolean } = {},
  now = new Date(),
): Promise<DraftView> {
  const quote = await visibleQuote(actor, id);
  const [{ draft, drives, page, pages }, company, { account, designs, latest, staff }] =
    await Promise.all([loadPage(quote, wantedPage), getCompany(), readDraftContext(quote)]);
  const rebate = rebateOf(draft);
  const reviewed = draft.lines.map((line): ReviewedLine => {
    const offer = todaysOffer(line, draft.book);
    const { article } = draft.book.offer(line, 1);
    return {
      ...line,
      net: netOf(line),
      margin: marginOf([line]),
      listPrice: offer.unitPrice,
      update: repriced(line, offer),
      discountToApprove: discountToApprove(line, offer, company, rebate),
      stock: article?.stock ?? null,
      flangesUnsaid: article?.kind === "pulley" && article.part === otherExecution(line.part),
    };
  });
  const lines = pageOf(reviewed, page);
  const linesOf = (id: string | null): Line[] => reviewed.filter(({ driveId }) => driveId === id);
  const totals = quoteTotals(draft.lines, company, account.vatTreatment);
  const onPage = new Set(lines);
  const near = (line: ReviewedLine): boolean =>
    onPage.has(line) || drives.some(({ id }) => id === line.driveId);
  const far = reviewed.filter((line) => !near(line));
  const country = account.addresses.find(({ kind }) => kind === "billing")?.country ?? "";
  return {
    quote,
    account,
    lines: lines.map((line) => {
      const drive = drives.find(({ id }) => id === line.driveId);
      const articles = articleChoices(line, linesOf(line.driveId), draft.book, drive?.snapshot);
      return { ...line, ...choicesOf(line, articles, draft.book, allArticles) };
    }),
    drives: drives.map((drive) => ({
      ...drive,
      overloaded: overloadOf(drive.snapshot, linesOf(drive.id), draft.book),
      latestRevision:
        latest.find(({ id }) => id === drive.designId)?.revision ?? drive.designRevision,
    })),
    page,
    pages,
    totals,
    figures: {
      lines: reviewed.filter(near).map(figuresOf),
      drives: drives.map(({ id, quantity, choice }) => ({ id, quantity, choice })),
      rest: far.length > 0 ? { counted: countedTotal(far), offered: netTotalOf(far) } : null,
      totals,
    },
    regional: { currency: company.currency, timeZone: company.timeZone },
    picks: picksOf(draft),
    margin: marginOf(draft.lines.filter(({ counted }) => counted)),
    outdatedLines: reviewed.filter((line) => line.update).length,
    linesToApprove: reviewed.filter((line) => line.discountToApprove).length,
    approvalThresholdPct: company.approvalThresholdPct.toFixed(),
    obstacles: obstacles(draft, account, dayIn(company.timeZone, now)),
    gaps: companyGaps(company, quote.paymentTerms),
    vatDoubt: vatDoubt({ ...account, country }, company),
    defaults: { validityDays: company.validityDays, leadTime: listedLeadTime(draft) },
    designs,
    staff,
  };
}
