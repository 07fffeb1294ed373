import type { Price } from "@/lib/desk/catalogue/articles/article";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import type { Offer } from "@/lib/desk/catalogue/pricing/offer";
import { articleKey } from "@/lib/desk/catalogue/articles/price-rules";
import { decodeCode, type DecodedPart } from "@/lib/engine";
import { netUnitPrice } from "@/lib/formats/money/totals";
import type { Actor } from "@/lib/platform/auth/actor";

export interface FoundOffer {
  id: number;
  code: string;
  brand: string;
  description: string;
  /** For one: the list price to staff, their own net price to a customer. */
  price: string | null;
  leadTimeDays: number | null;
  /** Null when the list gives no stock. */
  inStock: boolean | null;
  /** Left out for a customer. */
  internal?: Pick<Offer, "unitCost" | "erpItem"> & { stock: number | null; prices: Price[] };
}

/** A part or an article's code, with everything that is sold for it. */
export interface Described {
  code: string;
  /** What the code says, or the part that its article stands for. */
  part: DecodedPart | undefined;
  description: string;
  /** Of the preferred offer. */
  price: string | null;
  /** The preferred first, after the very article asked for. */
  offers: FoundOffer[];
}

const priceOf = ({ unitPrice, discountPct }: Offer): string | null =>
  unitPrice && netUnitPrice({ unitPrice, discountPct });

export async function describeCode(
  actor: Actor,
  code: string,
  part: string | undefined,
): Promise<Described> {
  const customer = actor.role === "customer";
  const book = await loadPriceBook(customer ? actor.accountId : null, [{ code, part }]);
  const coded = code === part ? [] : book.ranked(book.index.byKey.get(articleKey(code)));
  const articles = [...new Set([...coded, ...(part ? book.articlesFor(part) : [])])];
  const offers = articles.map((article): FoundOffer => {
    const { id, code, brand, description, stock, prices } = article;
    const offer = book.offerArticle(article, 1);
    const { unitCost, erpItem, leadTimeDays } = offer;
    return {
      ...{ id, code, brand, description, leadTimeDays, price: priceOf(offer) },
      inStock: stock === null ? null : stock > 0,
      ...(!customer && { internal: { unitCost, erpItem, stock, prices } }),
    };
  });
  return {
    code,
    part: part ? decodeCode(part) : undefined,
    description: coded[0]?.description ?? "",
    price: coded[0] ? offers[0]!.price : priceOf(book.offerPart({ code }, 1)),
    offers,
  };
}
