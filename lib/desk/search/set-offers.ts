import type { Article } from "@/lib/desk/catalogue/articles/article";
import type { Offer } from "@/lib/desk/catalogue/pricing/offer";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { lineNet, netUnitPrice } from "@/lib/formats/money/totals";
import type { Actor } from "@/lib/platform/auth/actor";

/** A set of belts of one article. It holds no cost. */
export interface SetOffer {
  /** Absent for a code that has a net price and no article. */
  article?: Pick<Article, "id" | "code" | "brand">;
  /** Net, for one belt and for the set. */
  price?: { each: string; set: string };
  /** Whether the whole set is. Null when the list gives no stock. */
  inStock: boolean | null;
  leadTimeDays: number | null;
  /** Left out for a customer. */
  internal?: { stock: number | null };
}

export interface BeltSet {
  code: string;
  count: number;
  /** The brand that the drive was rated on. */
  brand?: string;
}

function setOffer(actor: Actor, offer: Offer, quantity: number): SetOffer {
  const { article, unitPrice, discountPct, leadTimeDays } = offer;
  const stock = article?.stock ?? null;
  return {
    article: article && { id: article.id, code: article.code, brand: article.brand },
    price: unitPrice
      ? {
          each: netUnitPrice({ unitPrice, discountPct }),
          set: lineNet({ quantity, unitPrice, discountPct }),
        }
      : undefined,
    inStock: stock === null ? null : stock >= quantity,
    leadTimeDays,
    ...(actor.role !== "customer" && { internal: { stock } }),
  };
}

/** The preferred article, and when that one cannot make up the set, another that can. */
export function setOffers(actor: Actor, book: PriceBook, set: BeltSet): SetOffer[] {
  const { code, count, brand } = set;
  const preferred = book.offerPart({ code }, count, brand);
  if (!preferred.article && preferred.unitPrice === null) return [];
  const held = [preferred.article, ...book.articlesFor(code, count)].find(
    (article) => (article?.stock ?? 0) >= count,
  );
  const others = held && held !== preferred.article ? [book.offerArticle(held, count)] : [];
  return [preferred, ...others].map((offer) => setOffer(actor, offer, count));
}
