import type { Erratum } from "../../mechanics/rating-table";

/** Cells more than 0.012 kW + 1.2 % from the formula fitted to their table, which replaces them. */
export const errata: Record<"XL" | "L" | "H", Erratum[]> = {
  XL: [
    { size: 20, rpm: 9500, printed: 2.69, used: 2.62 },
    { size: 28, rpm: 960, printed: 0.39, used: 0.41 },
  ],
  L: [],
  H: [
    { size: 22, rpm: 2900, printed: 8.13, used: 7.97 },
    { size: 26, rpm: 960, printed: 3.3, used: 3.23 },
    { size: 44, rpm: 600, printed: 3.28, used: 3.41 },
    { size: 44, rpm: 2900, printed: 13.26, used: 14 },
  ],
};
