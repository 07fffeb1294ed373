import type { Article } from "@/lib/desk/catalogue/articles/article";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { withArticle, withNet, type Line } from "@/lib/desk/quotes/lines/lines";
import { marginOf } from "@/lib/desk/quotes/lines/margin";
import { netUnitPrice } from "@/lib/formats/money/totals";

const mostChoices = 60;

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

/** The first of the articles that a line could sell, and its own wherever that ranks. */
export function choicesOf(line: Line, articles: Article[], book: PriceBook): ArticleChoice[] {
  const own = book.offer(line, 1).article;
  return articles
    .filter((one, at) => at < mostChoices || one === own)
    .map((article) => {
      const { id, code, brand, part, bush, stock } = article;
      const swapped = withArticle(line, book.offerArticle(article, line.quantity));
      const { unitPrice, discountPct, leadTimeDays } = swapped;
      return {
        ...{ id, code, brand, part, bush, stock, leadTimeDays },
        current: article === own,
        netUnitPrice: unitPrice && netUnitPrice({ unitPrice, discountPct }),
        marginPct: marginOf([withNet(swapped)])?.pct ?? null,
      };
    });
}
