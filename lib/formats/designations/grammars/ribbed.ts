import { figure } from "../statement";
import { isBushSize, knownPart } from "../stock";
import { isCount, type Grammar } from "./proposal";
import { mountOf, namedBush } from "./v-pulleys";

const MOST_RIBS = 36;
/** Below the first figure a size is a pulley's diameter, and above the second a belt's length. */
const OVERLAP_MM: Record<string, [number, number]> = {
  PJ: [280, 400],
  PK: [500, 500],
  PL: [900, 900],
  PM: [2000, 2000],
};

/** The belts `6 PJ 1600`, `1270 PJ 8` and `400 J 6`, and the pulleys `118 PJ 12` and `TB 4 PJ 62.5`. */
export const ribbed: Grammar = (said, { name, otherUnit }, expected) => {
  const { numbers, traits } = said;
  const counts = numbers.filter((number) => isCount(number, MOST_RIBS));
  // Some French lists call ribs "dents".
  const ribs =
    figure(said, "grooves") ??
    figure(said, "teeth") ??
    counts.at(said.lead && counts.length > 1 && said.lead.value > 19 ? -1 : 0)?.value;
  const bushed = traits.includes("taper") || traits.includes("pilot");
  const size = numbers.find(
    ({ value }) => value !== ribs && value >= 20 && !(bushed && isBushSize(value)),
  );
  const weak = otherUnit || !ribs;
  const [pulleysBelowMm, beltsAboveMm] = OVERLAP_MM[name] ?? [0, 0];
  const diameterFirst = size !== undefined && size === said.lead && !otherUnit;
  const kind =
    expected ?? (bushed || (diameterFirst && size.value < pulleysBelowMm) ? "pulley" : "belt");

  if (kind === "pulley") {
    const diameterMm = size?.value ?? figure(said, "diameter") ?? figure(said, "outsideDiameter");
    const mount = mountOf(said, false);
    if (!diameterMm || !ribs)
      return { kind, weak, doubt: diameterMm ? "grooves" : "diameter", ...mount };
    const stated = { diameterMm, grooves: ribs, bush: namedBush(said) };
    return {
      kind,
      weak,
      code: `${diameterMm} ${name} ${ribs}`,
      unusual: diameterMm > 1000,
      stated,
      ...mount,
    };
  }

  const written = size?.value ?? figure(said, "pitchLength") ?? figure(said, "length");
  if (!written)
    return {
      kind,
      weak,
      doubt:
        (figure(said, "insideLength") ?? figure(said, "outsideLength")) ? "length-kind" : "length",
    };
  if (!ribs) return { kind, weak, doubt: "ribs" };
  // America writes `400 J 6` in tenths of an inch, and France `1016 J 6` in millimetres.
  const inTenths = otherUnit && size && !size.unit && written < 1000 && written % 5 === 0;
  const lengthMm = inTenths ? Math.round(written * 2.54) : written;
  const either = inTenths && knownPart(`${ribs} ${name} ${written}`, kind)?.stock;
  const torn = !expected && diameterFirst && written <= beltsAboveMm;
  return {
    kind,
    weak,
    code: `${ribs} ${name} ${lengthMm}`,
    doubt: torn ? "belt-or-pulley" : either ? "length-kind" : undefined,
    unusual: lengthMm < 0.7 * pulleysBelowMm,
    converted: [written],
    stated: { grooves: ribs },
  };
};
