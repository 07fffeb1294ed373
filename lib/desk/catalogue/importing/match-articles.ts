import { readCode } from "@/lib/engine";
import { fold } from "@/lib/formats/input/fold";
import { groupBy, type Article } from "@/lib/desk/catalogue/articles/article";
import { brandOf, type ArticleRows } from "@/lib/desk/catalogue/price-files/file-articles";

const sameBrand = (rows: ArticleRows, { brand }: Article): boolean =>
  brand === rows[0].brand || fold(brand) === fold(brandOf(rows));
const lacksBrand = (rows: ArticleRows, { brand }: Article): boolean => !brand || !brandOf(rows);

/** A few codes can be shared by chance. */
const leastShare = 0.1;

/** The lists that a file is a new edition of, the one with most of its articles first. */
export function listsUpdatedBy(listed: ArticleRows[], stored: Article[]): number[] {
  const byKey = groupBy(stored, ({ key }) => key);
  const sizes = groupBy(stored, ({ listId }) => listId);
  const shared = listed.flatMap((rows) =>
    (byKey.get(rows[0].key) ?? []).filter((one) => sameBrand(rows, one) || lacksBrand(rows, one)),
  );
  return [...groupBy(shared, ({ listId }) => listId)]
    .filter(
      ([id, { length }]) => length >= leastShare * Math.min(listed.length, sizes.get(id)!.length),
    )
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([id]) => id);
}

/**
 * The stored article that each of a file's is: the one of that code and brand, else the only one
 * that it can be. "several" when the file names no brand and more than one has the code.
 */
export function matchArticles(
  listed: ArticleRows[],
  stored: Article[],
): Map<ArticleRows, Article | "several"> {
  const byKey = groupBy(stored, ({ key }) => key);
  const matches = new Map<ArticleRows, Article | "several">();
  const take = (rows: ArticleRows, namesakes: Article[], article: Article): void => {
    matches.set(rows, article);
    namesakes.splice(namesakes.indexOf(article), 1);
  };
  for (const rows of listed) {
    const namesakes = byKey.get(rows[0].key) ?? [];
    const same = namesakes.filter((one) => sameBrand(rows, one));
    const article = same.find(({ code }) => code === rows[0].code) ?? same[0];
    if (article) take(rows, namesakes, article);
  }
  for (const rows of listed) {
    const namesakes = byKey.get(rows[0].key);
    if (!namesakes?.length || matches.has(rows)) continue;
    // Every brand sells an `SPA 2800`; under any other code, the brand has only been renamed.
    const possible = readCode(rows[0].code)
      ? namesakes.filter((one) => lacksBrand(rows, one))
      : namesakes;
    if (possible.length === 1) take(rows, namesakes, possible[0]!);
    else if (possible.length > 1 && !brandOf(rows)) matches.set(rows, "several");
  }
  return matches;
}
