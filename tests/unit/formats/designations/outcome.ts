import { readDesignation } from "@/lib/formats/designations/read-designation";

/** A reading in a word, as the fixtures write it. */
export function told(reading) {
  if (reading.status === "part") return reading.part.code;
  if (reading.status === "doubtful") return `doubt:${reading.doubt}`;
  return reading.nearMiss ? `near:${reading.nearMiss}` : "other";
}

export const outcome = (code, description?, kind?) =>
  told(readDesignation(code, description, kind));
