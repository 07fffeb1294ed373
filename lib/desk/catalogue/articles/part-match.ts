import { readDesignation, type Reading } from "@/lib/formats/designations/read-designation";
import type { Article, PartMatch } from "./article";

/** Raise it when codes or designations come to be read differently: stored articles are read again. */
export const readerEdition = 1;

export const noPart = { part: null, kind: null, bush: null } as const;

export function matchedPart(
  part: Extract<Reading, { status: "part" }>["part"],
): Omit<PartMatch, "link"> {
  const { code, kind, bush } = part;
  return { part: code, kind, bush: (kind === "pulley" && bush) || null };
}

export function readPartMatch({
  code,
  description,
}: Pick<Article, "code" | "description">): PartMatch {
  const reading = readDesignation(code, description);
  return reading.status === "part"
    ? { link: "read", ...matchedPart(reading.part) }
    : { link: reading.status, ...noPart };
}

export function isSettled({ link }: PartMatch): boolean {
  return link === "confirmed" || link === "cleared";
}
