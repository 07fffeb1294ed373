import { readDesignation, type Doubt } from "@/lib/formats/designations/read-designation";
import type { Article } from "@/lib/desk/catalogue/articles/article";

export const articleClasses = ["belt", "pulley", "bush", "other", "doubtful"] as const;
export type ArticleClass = (typeof articleClasses)[number];

export function classOf({ kind, link }: Pick<Article, "kind" | "link">): ArticleClass {
  return kind ?? (link === "doubtful" ? "doubtful" : "other");
}

export interface Doubted {
  row: number;
  code: string;
  description: string;
  doubt: Doubt;
  guess?: string;
}

/** What a file's articles were taken for. Part of an import's stored report. */
export class Understood {
  readonly counts: Record<ArticleClass, number> = {
    belt: 0,
    pulley: 0,
    bush: 0,
    other: 0,
    doubtful: 0,
  };
  /** The first few. */
  readonly doubted: Doubted[] = [];

  add(row: number, article: Pick<Article, "code" | "description" | "kind" | "link">): void {
    this.counts[classOf(article)]++;
    if (article.link !== "doubtful" || this.doubted.length >= shownDoubts) return;
    const { code, description } = article;
    const reading = readDesignation(code, description);
    if (reading.status !== "doubtful") return;
    this.doubted.push({ row, code, description, doubt: reading.doubt, guess: reading.guess?.code });
  }
}

const shownDoubts = 20;
