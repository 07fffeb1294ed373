import type { Erratum } from "../../mechanics/rating-table";
import type { WedgeSection } from "./ratings";

/**
 * Cells more than 0.05 kW + 3.5 % from the model fitted to their table, which replaces them. SPZ at
 * 6,000 rpm and SPC 560 at 1,440 rpm are low at every ratio, past 33 m/s, and may be meant: they stand.
 */
export const errata: Record<WedgeSection, Erratum[]> = {
  SPZ: [
    { size: 71, rpm: 400, ratio: 3, printed: 0.65, used: 0.57 },
    { size: 75, rpm: 400, ratio: 3, printed: 0.71, used: 0.63 },
    { size: 180, rpm: 4500, ratio: 1, printed: 10, used: 12.9 },
  ],
  SPA: [
    { size: 100, rpm: 960, ratio: 3, printed: 1.44, used: 2.78 },
    { size: 106, rpm: 960, ratio: 1.2, printed: 2.64, used: 2.92 },
    { size: 106, rpm: 6000, ratio: 1.2, printed: 7.35, used: 8.48 },
    { size: 118, rpm: 5500, ratio: 3, printed: 7.83, used: 12.01 },
    { size: 140, rpm: 5500, ratio: 1, printed: 13.9, used: 12.5 },
    { size: 200, rpm: 3600, ratio: 1, printed: 20.8, used: 19.26 },
  ],
  SPB: [
    { size: 160, rpm: 4000, ratio: 3, printed: 14.7, used: 19.54 },
    { size: 170, rpm: 4500, ratio: 1.5, printed: 15, used: 19.51 },
    { size: 236, rpm: 720, ratio: 1, printed: 10.4, used: 10.96 },
    { size: 236, rpm: 720, ratio: 1.2, printed: 10.8, used: 11.34 },
    { size: 236, rpm: 720, ratio: 1.5, printed: 11, used: 11.55 },
    { size: 236, rpm: 720, ratio: 3, printed: 11.1, used: 11.68 },
    { size: 250, rpm: 2880, ratio: 1, printed: 22, used: 29.28 },
  ],
  SPC: [
    { size: 236, rpm: 3200, ratio: 3, printed: 29.9, used: 34.45 },
    { size: 250, rpm: 3200, ratio: 3, printed: 32.3, used: 36.91 },
    { size: 265, rpm: 200, ratio: 1, printed: 5.55, used: 5.99 },
    { size: 265, rpm: 2880, ratio: 1, printed: 29.6, used: 34.06 },
    { size: 280, rpm: 400, ratio: 3, printed: 15.7, used: 13.17 },
    { size: 280, rpm: 720, ratio: 3, printed: 15.7, used: 21.81 },
    { size: 280, rpm: 1600, ratio: 1, printed: 30.5, used: 35.21 },
    { size: 280, rpm: 2400, ratio: 1, printed: 47, used: 39.55 },
    { size: 355, rpm: 2000, ratio: 3, printed: 55.8, used: 58.07 },
    { size: 450, rpm: 1600, ratio: 1.5, printed: 69.7, used: 66.83 },
    { size: 500, rpm: 960, ratio: 1, printed: 43.1, used: 55.32 },
    { size: 500, rpm: 960, ratio: 1.2, printed: 45.7, used: 56.72 },
    { size: 500, rpm: 960, ratio: 1.5, printed: 45.9, used: 57.47 },
    { size: 500, rpm: 960, ratio: 3, printed: 46.2, used: 57.98 },
    { size: 560, rpm: 960, ratio: 1, printed: 51.4, used: 62.22 },
    { size: 560, rpm: 960, ratio: 1.2, printed: 51.4, used: 63.62 },
    { size: 560, rpm: 960, ratio: 1.5, printed: 51.9, used: 64.38 },
    { size: 560, rpm: 960, ratio: 3, printed: 52.3, used: 64.88 },
  ],
};
