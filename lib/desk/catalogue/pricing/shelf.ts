import { makeShelf, type Shelf, type ShelfItem, type SizeOptions } from "@/lib/engine";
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
  const known = new Map<string, { brand?: string; prices: Map<number, number | undefined> }>();
  return (code, quantity, part) => {
    let entry = known.get(code);
    if (!entry) {
      const brand = part.kind === "belt" ? book.articlesFor(code)[0]?.brand : undefined;
      known.set(code, (entry = { brand, prices: new Map() }));
    }
    // A bush's size is a number of four digits.
    const asked = quantity * 10_000 + Number(part.bush ?? 0);
    if (!entry.prices.has(asked))
      entry.prices.set(asked, book.rankPart(part, quantity, entry.brand));
    return entry.prices.get(asked);
  };
}
