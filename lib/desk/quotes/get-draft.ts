import { getAccount, type AccountDetail } from "@/lib/desk/accounts/get-account";
import type { Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";
import type { Message } from "@/lib/formats/i18n/translator";
import { netUnitPrice, type Totals } from "@/lib/formats/money/totals";
import { listedLeadTime, quoteTotals } from "./build-document";
import { dayIn } from "@/lib/formats/days";
import type { Article } from "@/lib/desk/catalogue/article";
import type { PriceBook } from "@/lib/desk/catalogue/price-book";
import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { overloadedToday } from "@/lib/desk/designs/today";
import type { Drive as RatedDrive } from "@/lib/engine";
import { otherExecution } from "@/lib/desk/catalogue/article-index";
import { loadDraft, type Drive } from "./draft";
import { beltLine } from "./as-sold";
import { loadDesigns, type DriveDesign } from "./drive-designs";
import { netOf, repriced, todaysOffer, withArticle, type Line } from "./lines";
import { rebateOf } from "./options";
import { discountToApprove, marginOf, obstacles, type Margin } from "./review";
import { articleChoices } from "./swap-article";

/** A form with a field for each of thousands of lines would be slow to show and to post. */
const linesPerPage = 100;
const designChoices = 100;
const shownChoices = 60;

/** An article that a line could sell, at the account's price for the line's quantity. */
export interface ArticleChoice extends Pick<
  Article,
  "id" | "code" | "brand" | "part" | "bush" | "stock"
> {
  current: boolean;
  netUnitPrice: string | null;
  marginPct: string | null;
  leadTimeDays: number | null;
}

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

export interface ShownLine extends ReviewedLine {
  /** Empty unless there is another than its own. */
  choices: ArticleChoice[];
}

export interface ReviewedDrive extends Drive, DriveDesign {
  latestRevision: number;
  /** The drive as rated today with the belt on the quote, when that overloads it. */
  overloaded: RatedDrive | undefined;
}

export interface DraftView {
  quote: Quote;
  account: AccountDetail;
  /** One page of the lines, with their drives. Everything else is about the whole quote. */
  lines: ShownLine[];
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

function choicesOf(
  line: Line,
  lines: Line[],
  book: PriceBook,
  snapshot?: DesignSnapshot,
): ArticleChoice[] {
  const own = book.offer(line, 1).article;
  const articles = articleChoices(line, lines, book, snapshot);
  if (articles.every((article) => article === own)) return [];
  return articles.slice(0, shownChoices).map((article) => {
    const { id, code, brand, part, bush, stock } = article;
    const swapped = withArticle(line, book.offerArticle(article, line.quantity));
    const { unitPrice, discountPct, leadTimeDays } = swapped;
    return {
      ...{ id, code, brand, part, bush, stock, leadTimeDays },
      current: article === own,
      netUnitPrice: unitPrice && netUnitPrice({ unitPrice, discountPct }),
      marginPct: marginOf([swapped])?.pct ?? null,
    };
  });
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
  const linesOf = (id: string | null): Line[] => reviewed.filter(({ driveId }) => driveId === id);
  return {
    quote,
    account,
    lines: lines.map((line) => {
      const drive = drives.find(({ id }) => id === line.driveId);
      return {
        ...line,
        choices: choicesOf(line, linesOf(line.driveId), draft.book, drive?.snapshot),
      };
    }),
    drives: drives.map((drive) => ({
      ...drive,
      overloaded: overloadOf(drive.snapshot, linesOf(drive.id), draft.book),
      latestRevision: found(latest.find((design) => design.id === drive.designId)).revision,
    })),
    page,
    pages,
    totals: quoteTotals(draft.lines, company, account.vatTreatment),
    margin: marginOf(draft.lines.filter(({ counted }) => counted)),
    outdatedLines: reviewed.filter((line) => line.update).length,
    linesToApprove: reviewed.filter((line) => line.discountToApprove).length,
    approvalThresholdPct: company.approvalThresholdPct.toFixed(),
    obstacles: obstacles(draft, account, dayIn(company.timeZone, now)),
    defaults: { validityDays: company.validityDays, leadTime: listedLeadTime(draft) },
    designs,
  };
}
