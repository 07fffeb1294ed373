import type { Part } from "@/lib/engine";
import type { Article } from "@/lib/desk/catalogue/articles/article";
import type { ArticleIndex } from "@/lib/desk/catalogue/articles/article-index";
import { brandKey, type Brands } from "@/lib/desk/catalogue/articles/brands";
import { offerOf, rankingPrice, type Offer, type Priced } from "./offer";
import { articleKey } from "@/lib/desk/catalogue/articles/price-rules";
import type { AccountTerms } from "./account-terms";

/** How a quote's line names what it sells. */
export interface Sold {
  articleId: number | null;
  code: string;
  brand: string;
  part: string;
}

const last = Number.MAX_SAFE_INTEGER;

/** Ranks what is on the shelf first, then what a list without stock figures gives as in stock. */
function waitFor({ stock, prices }: Article, quantity: number): number {
  if (stock !== null && stock >= quantity) return 0;
  return stock === null && prices[0]?.leadTimeDays === 0 ? 1 : 2;
}

/** Some articles, at one account's prices. */
export class PriceBook {
  constructor(
    readonly index: ArticleIndex,
    readonly brands: Brands,
    private readonly terms: AccountTerms,
    private readonly preferStock = false,
  ) {}

  offerArticle(article: Article, quantity: number): Offer {
    return { article, ...offerOf(article, this.terms, quantity) };
  }

  /** Those with a price first; then what is in stock, if the company prefers it; then by its order of brands; then the cheapest. */
  ranked(articles: Article[] = [], quantity = 1): Article[] {
    if (articles.length < 2) return articles;
    return articles
      .map((article) => ({
        article,
        price: rankingPrice(article, this.terms, quantity) ?? last,
        wait: this.preferStock ? waitFor(article, quantity) : 0,
        rank: this.brands.setting(article.brand).rank ?? last,
      }))
      .sort(
        (a, b) =>
          Number(a.price === last) - Number(b.price === last) ||
          a.wait - b.wait ||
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
   * The article for a part of a drive: a pulley that takes the drive's bush and a belt of the brand
   * that it was rated on, where there are such.
   */
  private articleOf(
    { code, bush }: Pick<Part, "code" | "bush">,
    quantity: number,
    brand?: string,
  ): Article | undefined {
    const articles = this.index.ofPart(code) ?? [];
    const wanted = brand === undefined ? undefined : brandKey(brand);
    const suited = articles.filter((article) =>
      article.kind === "belt"
        ? wanted === undefined || article.brand === brand || brandKey(article.brand) === wanted
        : !article.bush || article.bush === bush,
    );
    return this.ranked(suited.length > 0 ? suited : articles, quantity)[0];
  }

  offerPart(part: Pick<Part, "code" | "bush">, quantity: number, brand?: string): Offer {
    const article = this.articleOf(part, quantity, brand);
    return article ? this.offerArticle(article, quantity) : this.offerUnlisted(part.code, quantity);
  }

  /** The net unit price of `offerPart`, as a float for ranking drives. */
  rankPart(
    part: Pick<Part, "code" | "bush">,
    quantity: number,
    brand?: string,
  ): number | undefined {
    const item = this.articleOf(part, quantity, brand) ?? this.unlisted(part.code, quantity);
    return rankingPrice(item, this.terms, quantity);
  }

  /** Today's offer for the very thing that a line sells. */
  offer({ articleId, code, brand, part }: Sold, quantity: number): Offer {
    const own = this.index.byId.get(articleId ?? 0);
    if (own) return this.offerArticle(own, quantity);
    const namesakes = this.index.byKey.get(articleKey(code)) ?? [];
    // A code that only looks like the line's part, such as `B 100`, is not that part's article.
    const possible = namesakes.filter((one) => !part || code !== part || one.part !== null);
    const article = this.ranked(possible, quantity)
      .toSorted((a, b) => Number(b.code === code) - Number(a.code === code))
      .find((one) => !brand || brandKey(one.brand) === brandKey(brand));
    return article ? this.offerArticle(article, quantity) : this.offerUnlisted(code, quantity);
  }

  private offerUnlisted(code: string, quantity: number): Offer {
    return { ...offerOf(this.unlisted(code, quantity), this.terms, quantity), erpItem: "" };
  }

  /** What prices a code that has no article: the account's net price, or for a bush, one of its bores. */
  private unlisted(code: string, quantity: number): Priced {
    const own = {
      code,
      key: articleKey(code),
      family: "",
      kind: null,
      erpItem: "",
      fee: false,
      prices: [],
    };
    const bores = this.ranked(this.index.byBushSize.get(code), quantity);
    if (this.terms.netPrice(own) || !bores[0]) return own;
    // The dearest bore of the preferred brand, so that stating the bore never raises the quote.
    const price = (article: Article): number => rankingPrice(article, this.terms, quantity) ?? 0;
    return bores
      .filter(({ brand }) => brand === bores[0]?.brand)
      .reduce((a, b) => (price(b) > price(a) ? b : a));
  }
}
