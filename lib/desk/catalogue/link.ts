import { readDesignation, type Reading } from "@/lib/formats/designations/read-designation";
import type { Article, Link } from "./article";

/** Raise it when codes or designations come to be read differently: stored articles are read again. */
export const readerEdition = 1;

export const noPart = { part: null, kind: null, bush: null } as const;

export function partLink(part: Extract<Reading, { status: "part" }>["part"]): Omit<Link, "link"> {
  const { code, kind, bush } = part;
  return { part: code, kind, bush: (kind === "pulley" && bush) || null };
}

export function readLink({ code, description }: Pick<Article, "code" | "description">): Link {
  const reading = readDesignation(code, description);
  return reading.status === "part"
    ? { link: "read", ...partLink(reading.part) }
    : { link: reading.status, ...noPart };
}

export function isSettled({ link }: Link): boolean {
  return link === "confirmed" || link === "cleared";
}
