import type { Article } from "@/lib/desk/catalogue/article";
import type { PriceBook } from "@/lib/desk/catalogue/price-book";
import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { netUnitPrice } from "@/lib/formats/money/totals";
import { withArticle, type Line } from "./lines";
import { marginOf } from "./review";
import { articleChoices } from "./swap-article";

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

export function choicesOf(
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
