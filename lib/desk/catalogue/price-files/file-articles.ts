import { fold } from "@/lib/formats/input/fold";
import { groupBy, type Article, type Price } from "@/lib/desk/catalogue/articles/article";
import { isSettled, readPartMatch } from "@/lib/desk/catalogue/articles/part-match";
import type { PriceField } from "./price-fields";
import type { PriceRow } from "./read-price-list";

/** One article's rows in a file, from the smallest quantity up. */
export type ArticleRows = [PriceRow, ...PriceRow[]];
export type ListedArticle = Omit<Article, "id" | "listId" | "stockAt" | "fee">;

/** A list often names the brand on an article's first break only. */
function byBrand(rows: PriceRow[]): PriceRow[][] {
  const brands = groupBy(rows, ({ brand }) => fold(brand));
  const breaks = new Set(rows.map(({ minQuantity }) => minQuantity));
  const oneArticle = brands.size === 2 && brands.has("") && breaks.size === rows.length;
  return oneArticle ? [rows] : [...brands.values()];
}

export function groupRows(rows: PriceRow[]): ArticleRows[] {
  return [...groupBy(rows, ({ key }) => key).values()].flatMap((namesakes) =>
    namesakes.length === 1
      ? [namesakes]
      : byBrand(namesakes).map((one) => one.sort((a, b) => a.minQuantity - b.minQuantity)),
  ) as ArticleRows[];
}

export function brandOf(rows: ArticleRows): string {
  return rows.find(({ brand }) => brand)?.brand ?? "";
}

/**
 * The article that these rows make of a stored one, with their prices only. A column that the file
 * lacks keeps its stored values; an empty cell clears one.
 */
export function articleFrom(
  rows: ArticleRows,
  has: (field: PriceField) => boolean,
  stored?: Article,
): ListedArticle {
  const [first] = rows;
  const laterBreaks = stored && first.minQuantity > stored.prices[0]!.minQuantity;
  function shared<Field extends "brand" | "description" | "family" | "erpItem" | "stock">(
    field: Field,
  ): Article[Field] {
    const giving = rows.find((row) => row[field] !== "" && row[field] !== null);
    const source = giving ?? (stored && (laterBreaks || !has(field)) ? stored : first);
    return source[field] as Article[Field];
  }
  const [description, erpItem] = [shared("description"), shared("erpItem")];
  const code = stored?.code ?? first.code;
  const prices = rows.map((row): Price => {
    const { minQuantity } = row;
    const before = stored?.prices.find((one) => one.minQuantity === minQuantity);
    const own = (field: "description" | "erpItem", common: string): string =>
      !has(field) ? (before?.[field] ?? "") : row[field] === common ? "" : row[field];
    return {
      minQuantity,
      unitPrice: row.price,
      unitCost: has("cost") ? row.cost : (before?.unitCost ?? null),
      leadTimeDays: has("leadTimeDays") ? row.leadTimeDays : (before?.leadTimeDays ?? null),
      description: own("description", description),
      erpItem: own("erpItem", erpItem),
    };
  });
  const { link, part, kind, bush } =
    stored && (isSettled(stored) || stored.description === description)
      ? stored
      : readPartMatch({ code, description });
  return {
    code,
    key: first.key,
    brand: shared("brand"),
    description,
    family: shared("family"),
    erpItem,
    stock: shared("stock"),
    link,
    part,
    kind,
    bush,
    prices,
  };
}
