import { makeShelf, type Shelf, type ShelfItem, type SizeOptions } from "@/lib/engine";
import { rankingPrice } from "./offer";
import type { PriceBook } from "./price-book";

/** The sizes that a book holds, each belt with the grade of the article that would be sold. */
export function shelfOf(book: PriceBook): Shelf {
  const items = [...book.index.byPart].flatMap(([code, articles]): ShelfItem[] => {
    const ranked = book.ranked(articles);
    const { kind, brand } = ranked[0]!;
    if (kind === "bush") return [];
    if (kind === "belt") return [{ code, grade: book.brands.grade(brand) }];
    const bushes = [...new Set(ranked.flatMap(({ bush }) => bush ?? []))];
    return [{ code, ...(bushes.length > 0 && { bushes }) }];
  });
  return makeShelf(items);
}

/** A search asks for the same few thousand prices over and over. */
export function rankingPrices(book: PriceBook): NonNullable<SizeOptions["priceOf"]> {
  const known = new Map<string, Map<string | number, number | undefined>>();
  return (code, quantity, part) => {
    const prices = known.get(code) ?? new Map<string | number, number | undefined>();
    if (prices.size === 0) known.set(code, prices);
    const asked = part.bush ? `${part.bush} ${quantity}` : quantity;
    if (!prices.has(asked)) {
      const brand = part.kind === "belt" ? book.articlesFor(code)[0]?.brand : undefined;
      prices.set(asked, rankingPrice(book.offerPart(part, quantity, brand)));
    }
    return prices.get(asked);
  };
}
