import {
  RatingTable,
  weightedSum,
  type CellRead,
  type PrintedTable,
} from "../../mechanics/rating-table";
import { step } from "../../mechanics/steps";
import type { ToothedSection } from "../../toothed/section";

/** `share` is what is taken of an interpolated figure, and turns the table's unit into kW. */
export function gridRating(printed: PrintedTable, share: number): ToothedSection["baseKw"] {
  const table = new RatingTable(printed);
  return (pair, steps) => {
    const cells: CellRead[] | undefined = steps && [];
    const read = table.read(pair.small, pair.smallRpm, cells);
    if (read === undefined) return undefined;
    steps?.push(
      step(
        "base-rating",
        `Pb = ${share} × Σ w × P(z; n)`,
        `${share} × (${weightedSum(cells!)})`,
        share * read,
        "kW",
        "optibelt-timing",
      ),
    );
    return share * read;
  };
}
