import { readDesignation, type ArticlePart } from "@/lib/formats/designations/read-designation";
import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { inBatches } from "@/lib/platform/import-plan";
import type { Article, PartMatch } from "@/lib/desk/catalogue/articles/article";
import { noPart, matchedPart, readPartMatch } from "@/lib/desk/catalogue/articles/part-match";
import { articleCondition, type ArticleQuery } from "@/lib/desk/catalogue/articles/list-articles";
import { writeMatches } from "@/lib/desk/catalogue/articles/write-articles";

type Linked = Pick<Article, "id" | "code" | "description"> & PartMatch;

/** `reset` hands an article back to the reader. */
export const matchVerdicts = ["confirm", "clear", "reset"] as const;
export type MatchVerdict = (typeof matchVerdicts)[number];

/** The part that an article has, else the reader's guess at it. */
export function proposedMatch(article: Omit<Linked, "id">): Omit<PartMatch, "link"> | undefined {
  if (article.part !== null) return article;
  if (article.link !== "doubtful") return undefined;
  const reading = readDesignation(article.code, article.description);
  return reading.status === "doubtful" && reading.guess ? matchedPart(reading.guess) : undefined;
}

function judged(article: Linked, verdict: MatchVerdict): PartMatch | undefined {
  if (verdict === "clear") return { link: "cleared", ...noPart };
  if (verdict === "reset") return readPartMatch(article);
  const proposed = proposedMatch(article);
  return proposed && { ...proposed, link: "confirmed" };
}

export interface Settlement {
  /** The parts that the manager typed, by article. Null for one that was rubbed out. */
  corrections: Map<number, ArticlePart | null>;
  /** For the articles with these ids, or for all that a search finds. */
  verdict?: { kind: MatchVerdict; of: number[] | ArticleQuery };
}

async function chosen(of: number[] | ArticleQuery): Promise<Linked[]> {
  const condition = Array.isArray(of)
    ? Prisma.sql`id = ANY(${of}::int[])`
    : await articleCondition(of);
  return db.$queryRaw<Linked[]>`
    SELECT id, code, description, link::text, part, kind::text, bush FROM "Article" a WHERE ${condition}`;
}

/** Returns how many links were set, and how many articles had no part to confirm. */
export async function settleMatches(
  _actor: Manager,
  { corrections, verdict }: Settlement,
): Promise<{ settled: number; left: number }> {
  const links = new Map<number, PartMatch | undefined>();
  if (verdict) {
    for (const article of await chosen(verdict.of))
      links.set(article.id, judged(article, verdict.kind));
  }
  for (const { id, bush } of await chosen([...corrections.keys()])) {
    const part = corrections.get(id);
    const typed = part ? matchedPart(part) : noPart;
    // Mending a pulley's diameter does not unsay the bush that its description names.
    links.set(id, {
      ...typed,
      link: part ? "confirmed" : "cleared",
      bush: typed.bush ?? (typed.kind === "pulley" ? bush : null),
    });
  }
  const records = [...links].flatMap(([id, link]) => (link ? { ...link, id } : []));
  await db.$transaction((tx) => inBatches(records, (json) => writeMatches(tx, json)));
  return { settled: records.length, left: links.size - records.length };
}
