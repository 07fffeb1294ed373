import { readCode } from "@/lib/engine";
import { groupBy, type Article } from "./article";
import { todaysPart } from "./price-rules";

/** A bush's size, which is also the code of that bush with its bore still to be stated. */
export function bushSize(part: string): string | undefined {
  return /^\d{4}(?=-[\d.]+$|$)/.exec(part)?.[0];
}

/** A toothed pulley's code with flanges if it has none, and without if it has. */
export function otherExecution(part: string): string | undefined {
  const info = readCode(part);
  if (info?.kind !== "pulley" || info.teeth === undefined) return undefined;
  const other = info.flanged ? part.replace(/ F\b/, "") : part.replace(/(?: P)?( TL)?$/, " F$1");
  const code = readCode(other, "pulley")?.code;
  return code === part ? undefined : code;
}

/** Articles by every name that they are asked for. The same for every account. */
export class ArticleIndex {
  readonly byId: Map<number, Article>;
  readonly byKey: Map<string, Article[]>;
  readonly byPart: Map<string, Article[]>;
  readonly byBushSize: Map<string | undefined, Article[]>;

  /**
   * Most lists say nothing of flanges, since a maker's stock pulley comes one way only. Their
   * pulleys serve both ways. `flangeLists` are those that tell the two apart.
   */
  constructor(articles: Article[], flangeLists: number[]) {
    const linked = articles.filter(({ part }) => part !== null);
    this.byId = new Map(articles.map((article) => [article.id, article]));
    this.byKey = groupBy(articles, ({ key }) => key);
    this.byPart = groupBy(linked, ({ part }) => part!);
    this.byBushSize = groupBy(
      linked.filter(({ kind }) => kind === "bush"),
      ({ part }) => bushSize(part!),
    );
    const silent = linked.filter(
      ({ kind, listId }) => kind === "pulley" && !flangeLists.includes(listId),
    );
    for (const [part, pulleys] of groupBy(silent, ({ part }) => part!)) {
      const flanged = otherExecution(part);
      if (flanged && !this.byPart.has(flanged)) this.byPart.set(flanged, pulleys);
    }
  }

  ofPart(code: string): Article[] | undefined {
    return this.byPart.get(todaysPart(code));
  }
}

/** For articles that hold every linked one of their lists. */
export function indexWhole(articles: Article[]): ArticleIndex {
  const flanged = articles.filter(({ part }) => / F( |$)/.test(part ?? ""));
  return new ArticleIndex(articles, [...new Set(flanged.map(({ listId }) => listId))]);
}
