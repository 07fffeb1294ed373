import type { Article } from "@/lib/desk/catalogue/articles/article";
import { bushSize } from "@/lib/desk/catalogue/articles/article-index";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { netUnitPrice } from "@/lib/formats/money/totals";
import { withArticle, type Line } from "@/lib/desk/quotes/lines/lines";
import { marginOf } from "@/lib/desk/quotes/lines/review";

/** How many articles a line lists at first, and when all are asked for. */
const [firstChoices, allChoices] = [5, 60];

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

export interface Choices {
  /** The preferred first. Empty unless there is another than the line's own. */
  choices: ArticleChoice[];
  /** How many more there are to ask for. */
  moreChoices: number;
  /** They have been asked for. */
  unfolded: boolean;
}

/** The first few of the articles that a line could sell, or `all`, and its own wherever that ranks. */
export function choicesOf(line: Line, articles: Article[], book: PriceBook, all: boolean): Choices {
  const own = book.offer(line, 1).article;
  const offered = articles.every((one) => one === own) ? [] : articles;
  const upTo = (end: number): Article[] => offered.filter((one, at) => at < end || one === own);
  const many = upTo(allChoices);
  // Those of a bush with no bore yet are its bores, of which none is preferred.
  const few = bushSize(line.part) === line.part ? many : upTo(firstChoices);
  const choices = (all ? many : few).map((article) => {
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
  return {
    choices,
    moreChoices: many.length - choices.length,
    unfolded: choices.length > few.length,
  };
}
