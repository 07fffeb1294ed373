import type { PricedDraft } from "./draft";
import { isGoods, type Line } from "./lines";

/**
 * The least quantity that each line's price holds for: the break that it reaches. Of alternatives
 * that offer one article in several quantities, each but the smallest is a break of its own.
 */
export function breaksOf({ lines, book }: PricedDraft): number[] {
  const alternatives = lines.filter(({ choice }) => Number(choice) > 0);
  const isLargerLot = (line: Line): boolean =>
    alternatives.some(
      ({ choice, code, description, quantity }) =>
        choice === line.choice &&
        quantity < line.quantity &&
        (code ? code === line.code : description === line.description),
    );
  return lines.map((line) => {
    if (!isGoods(line)) return 1;
    return isLargerLot(line) ? line.quantity : book.offer(line, line.quantity).holdsFrom;
  });
}
