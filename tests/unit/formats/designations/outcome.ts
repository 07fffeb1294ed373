import { readCode } from "@/lib/engine";
import { readDesignation } from "@/lib/formats/designations/read-designation";

/** A reading in a word, as the fixtures write it. */
export function told(reading) {
  if (reading.status === "part") return reading.part.code;
  if (reading.status === "doubtful") return `doubt:${reading.doubt}`;
  return reading.nearMiss ? `near:${reading.nearMiss}` : "other";
}

export const outcome = (code, description?, kind?) =>
  told(readDesignation(code, description, kind));

const FURTHER_RANGES = /XP[ZABC]|^[ZABC]X|[358]VX? |[ -][35]M[ -]|T[\d.]+\/|P[JKLM] /;

/** A code of a range that the engine does not hold is another article. */
export const orOther = (code) => (FURTHER_RANGES.test(code) && !readCode(code) ? "other" : code);
