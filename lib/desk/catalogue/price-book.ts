import type { Part } from "@/lib/engine";
import type { Article } from "./article";
import type { ArticleIndex } from "./article-index";
import { brandKey, type Brands } from "./brands";
import { offerOf, rankingPrice, type Offer } from "./offer";
import { articleKey } from "./price-rules";
import type { Terms } from "./terms";

/** How a quote's line names what it sells. */
export interface Sold {
  articleId: number | null;
  code: string;
  brand: string;
  part: string;
}

const last = Number.MAX_SAFE_INTEGER;

/** Some articles, at one account's prices. */
export class PriceBook {
  constructor(
    readonly index: ArticleIndex,
    readonly brands: Brands,
    private readonly terms: Terms,
  ) {}

  offerArticle(article: Article, quantity: number): Offer {
    return { article, ...offerOf(article, this.terms, quantity) };
  }

  /** Those with a price first, then by the company's order of brands, then the cheapest. */
  ranked(articles: Article[] = [], quantity = 1): Article[] {
    if (articles.length < 2) return articles;
    return articles
      .map((article) => ({
        article,
        price: rankingPrice(offerOf(article, this.terms, quantity)) ?? last,
        rank: this.brands.setting(article.brand).rank ?? last,
      }))
      .sort(
        (a, b) =>
          Number(a.price === last) - Number(b.price === last) ||
          a.rank - b.rank ||
          a.price - b.price ||
          a.article.id - b.article.id,
      )
      .map(({ article }) => article);
  }

  /** What can be sold for a part, the preferred first. For a bush of no stated bore, every bore. */
  articlesFor(part: string, quantity = 1): Article[] {
    return this.ranked(this.index.byBushSize.get(part) ?? this.index.ofPart(part), quantity);
  }

  /**
   * The offer for a part of a drive: a pulley that takes the drive's bush and a belt of the brand
   * that it was rated on, where there are such.
   */
  offerPart({ code, bush }: Pick<Part, "code" | "bush">, quantity: number, brand?: string): Offer {
    const articles = this.ranked(this.index.ofPart(code), quantity);
    const suits = (article: Article): boolean =>
      article.kind === "belt"
        ? brand === undefined || brandKey(article.brand) === brandKey(brand)
        : !article.bush || article.bush === bush;
    const article = articles.find(suits) ?? articles[0];
    return article ? this.offerArticle(article, quantity) : this.offerUnlisted(code, quantity);
  }

  /** Today's offer for the very thing that a line sells. */
  offer({ articleId, code, brand, part }: Sold, quantity: number): Offer {
    const namesakes = this.index.byKey.get(articleKey(code)) ?? [];
    // A code that only looks like the line's part, such as `B 100`, is not that part's article.
    const possible = namesakes.filter((one) => !part || code !== part || one.part !== null);
    const article =
      this.index.byId.get(articleId ?? 0) ??
      this.ranked(possible, quantity)
        .toSorted((a, b) => Number(b.code === code) - Number(a.code === code))
        .find((one) => !brand || brandKey(one.brand) === brandKey(brand));
    return article ? this.offerArticle(article, quantity) : this.offerUnlisted(code, quantity);
  }

  /** An account's net price needs no article, and a bush of no stated bore has none. */
  private offerUnlisted(code: string, quantity: number): Offer {
    const item = { code, key: articleKey(code), family: "", kind: null, erpItem: "", prices: [] };
    const own = offerOf(item, this.terms, quantity);
    const bores = this.ranked(this.index.byBushSize.get(code), quantity);
    if (own.unitPrice !== null || !bores[0]) return own;
    // The dearest bore of the preferred brand, so that stating the bore never raises the quote.
    const dearest = bores
      .filter(({ brand }) => brand === bores[0]?.brand)
      .map((article) => offerOf(article, this.terms, quantity))
      .reduce((a, b) => ((rankingPrice(b) ?? 0) > (rankingPrice(a) ?? 0) ? b : a));
    return { ...dearest, erpItem: "" };
  }
}
