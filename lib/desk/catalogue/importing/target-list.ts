import type { Transaction } from "@/lib/platform/database/client";
import type { Article } from "@/lib/desk/catalogue/articles/article";
import type { ArticleRows } from "@/lib/desk/catalogue/price-files/file-articles";
import { listsUpdatedBy } from "./match-articles";
import { priceLimits } from "@/lib/desk/catalogue/articles/price-rules";

/** Which list a file is for: the one that a manager named, else found from its codes. */
export interface ListChoice {
  name?: string;
  fileName: string;
}

export interface Target {
  /** Of the list that takes the new articles. */
  name: string;
  /** The stored lists that the file updates, that one first. None for a new list. */
  ids: number[];
}

export async function targetList(
  tx: Transaction,
  { name, fileName }: ListChoice,
  listed: ArticleRows[],
  stored: Article[],
): Promise<Target> {
  const lists = await tx.priceList.findMany();
  const named = (text: string): (typeof lists)[number] | undefined =>
    lists.find((list) => list.name.toUpperCase() === text.toUpperCase());
  if (name) {
    const list = named(name);
    return list ? { name: list.name, ids: [list.id] } : { name, ids: [] };
  }
  const ids = listsUpdatedBy(listed, stored);
  const updated = lists.find(({ id }) => id === ids[0]);
  if (updated) return { name: updated.name, ids };
  // Two suppliers can both call their file "tarif.csv".
  const stem = fileName
    .replace(/(?<=.)\.\w+$/, "")
    .slice(0, priceLimits.listName - 6)
    .toWellFormed();
  let free = stem;
  for (let number = 2; named(free); number++) free = `${stem} (${number})`;
  return { name: free, ids };
}
