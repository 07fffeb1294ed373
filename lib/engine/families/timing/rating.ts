import type { SourceId } from "../../base/codes";
import { beltSpeedMs } from "../../mechanics/geometry";
import { corrections, RatingTable, weightedSum, type CellRead } from "../../mechanics/rating-table";
import { put, step } from "../../mechanics/steps";
import type { ToothedSection } from "../../toothed/section";
import { errata } from "./errata";
import { printedRatings } from "./ratings";

/** Per inch of width: the working tension T in newtons, and m in kg/m. */
interface Strength {
  tensionN: number;
  kgPerM: number;
}

type BaseKw = ToothedSection["baseKw"];

/** (T − m v²) v / 1000, up to a belt speed and a pulley speed. */
export function formulaRating(
  { tensionN, kgPerM }: Strength,
  source: SourceId,
  maxSpeedMs: number,
  maxRpm = Infinity,
): BaseKw {
  return ({ beltSpeedMs: v, smallRpm }, steps) => {
    const kw = ((tensionN - kgPerM * v * v) * v) / 1000;
    if (v > maxSpeedMs || smallRpm > maxRpm || kw <= 0) return undefined;
    steps?.push(
      step(
        "base-rating",
        "Pb = (T0 − m × v²) × v / 1000",
        put`(${tensionN} − ${kgPerM} × ${v}²) × ${v} / 1000`,
        kw,
        "kW",
        source,
      ),
    );
    return kw;
  };
}

/** The printed table, and the formula fitted to it for tooth counts outside it. */
export function tableRating(
  name: keyof typeof printedRatings,
  strength: Strength,
  pitchMm: number,
): BaseKw {
  const table = new RatingTable(printedRatings[name], errata[name]);
  const [fewest, most] = [table.sizes[0]!, table.sizes.at(-1)!];
  const topRpm = table.topRpm(most);
  // Where the table has a blank corner, larger pulleys stop at the belt speed where it starts.
  const blankCorner = topRpm < printedRatings[name].rpm.at(-1)!;
  const cornerMs = blankCorner ? beltSpeedMs((most * pitchMm) / Math.PI, topRpm) : Infinity;
  const below = formulaRating(strength, "veco-12003", Infinity, table.topRpm(fewest));
  const above = formulaRating(strength, "veco-12003", cornerMs, topRpm);

  return (pair, steps) => {
    if (pair.small < fewest) return below(pair, steps);
    if (pair.small > most) return above(pair, steps);
    if (!steps) return table.read(pair.small, pair.smallRpm);
    const cells: CellRead[] = [];
    const kw = table.read(pair.small, pair.smallRpm, cells);
    if (kw === undefined) return undefined;
    steps.push(
      step(
        "base-rating",
        "Pb = Σ w × P(z; n)",
        weightedSum(cells),
        kw,
        "kW",
        "veco-12003",
        corrections(cells, name, "z"),
      ),
    );
    return kw;
  };
}
