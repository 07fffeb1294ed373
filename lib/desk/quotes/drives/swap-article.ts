import type { Article } from "@/lib/desk/catalogue/articles/article";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { readCode } from "@/lib/engine";
import { UserError } from "@/lib/formats/errors";
import { beltLine, lineOfPart } from "./as-sold";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import { loadDesigns } from "./drive-designs";
import { describePart } from "./drive-parts";
import { withArticle, type Line } from "@/lib/desk/quotes/lines/lines";

/** The articles that a line could sell, the preferred first. A pulley's bush must take its shaft. */
export function articleChoices(
  line: Line,
  lines: Line[],
  book: PriceBook,
  snapshot?: DesignSnapshot,
): Article[] {
  const parts = snapshot?.drive.parts ?? [];
  const role = parts.find((part) => lineOfPart(lines, parts, part) === line)?.role;
  const bores = (["driver", "driven"] as const).flatMap((side) =>
    role === side || role === "both" ? (snapshot?.drive[side].boreMm ?? []) : [],
  );
  const articles = line.part ? book.articlesFor(line.part, line.quantity) : [];
  const fitting = [...new Set(articles.map(({ bush }) => bush))].filter(
    (bush) => !bush || bores.every((boreMm) => readCode(`${bush}-${boreMm}`)),
  );
  return articles.filter(({ bush }) => fitting.includes(bush));
}

/** Sells another article for a line's part. A price typed for the old one does not carry over. */
export function swapArticle(lineId: string, articleId: number): Change {
  return async (draft, tx) => {
    const asked = draft.lines.find(({ id }) => id === lineId);
    if (!asked) return;
    const [drive] = await loadDesigns(
      tx,
      draft.drives.filter(({ id }) => id === asked.driveId),
    );
    const lines = draft.lines.filter(({ driveId }) => driveId === asked.driveId);
    // The spares follow the drive's own belts.
    const line = (asked.kind === "spare" && drive && beltLine(lines, drive.snapshot)) || asked;
    const book = await loadPriceBook(draft.quote.accountId, [line], tx);
    const choices = articleChoices(line, lines, book, drive?.snapshot);
    const article = choices.find(({ id }) => id === articleId);
    if (!article?.part) throw new UserError("quotes.swap.gone");
    const before = book.offer(line, 1).article;
    if (article.kind === "bush" && article.part !== (before?.part ?? line.part)) {
      const parts = drive?.snapshot.drive.parts ?? [];
      const role = parts.find((part) => lineOfPart(lines, parts, part) === line)?.role;
      line.description = describePart(
        { code: article.part, kind: "bush", role },
        draft.quote.locale,
      );
    } else if (line.description === before?.description) {
      line.description = article.description || line.description;
    }
    Object.assign(line, withArticle(line, book.offerArticle(article, line.quantity)));
  };
}
