import type { VSection } from "./profile";

export const FRACTIONS = ["", " 1/4", " 1/2", " 3/4"];

/** Reads "60", "35.5" and "351/4" (35 1/4 with its space gone). */
export function readInches(text: string): number | undefined {
  const [, whole, fraction = ""] = /^(\d{2,3})(1\/4|1\/2|3\/4|\.25|\.50?|\.75)?$/.exec(text) ?? [];
  const quarters = FRACTIONS.indexOf(` ${fraction}`);
  const inches = Number(whole) + (quarters > 0 ? quarters / 4 : Number(fraction));
  return inches >= 12 && inches <= 800 ? inches : undefined;
}

/** The codes of a belt that is named by its pitch length: `SPA 2800`. */
export function byPitchLength(name: string): Pick<VSection, "beltCode" | "readLength"> {
  return {
    beltCode: (lengthMm) => `${name} ${Math.round(lengthMm)}`,
    readLength(text) {
      const digits = /^([1-9]\d{2,4})(?:L[PWD])?$/.exec(text)?.[1];
      return digits === undefined ? undefined : Number(digits);
    },
  };
}
