import { readArticles } from "@/lib/desk/catalogue/articles/article";
import { matchingArticles } from "@/lib/desk/catalogue/articles/list-articles";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { addDrives } from "@/lib/desk/quotes/drives/drives";
import { findArticle } from "@/lib/desk/quotes/editing/articles";
import type { Change, Draft } from "@/lib/desk/quotes/lines/draft";
import { checkUnit, newLine, type Line } from "@/lib/desk/quotes/lines/lines";
import { append } from "@/lib/desk/quotes/lines/order";
import { readStatement } from "@/lib/formats/designations/read-statement";
import { UserError } from "@/lib/formats/errors";
import { foldWords } from "@/lib/formats/input/fold";
import { given } from "@/lib/formats/paper/paper";
import type { RequestItem } from "@/lib/formats/requests/item";
import { isStockCode, takeQuantity } from "@/lib/formats/requests/quantity";
import { readEntry, takeLastFigure, takeTypedQuantity } from "@/lib/formats/requests/read-entry";
import type { Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { matching } from "@/lib/platform/database/search";
import { lineFor } from "./item-lines";
import { bookFor, byCode, spaced, type Asking, type Item } from "./understand";

/** A suggestion that was chosen. */
export type Picked = { articleId: number } | { designId: string };

interface Counted {
  quantity: number;
  unit?: string | undefined;
}

/** The account's designs whose name holds these words, the latest first. */
export async function matchingDesigns(
  tx: Transaction,
  accountId: string,
  text: string,
): Promise<{ id: string; name: string }[]> {
  const designs = await tx.design.findMany({
    where: { accountId, archivedAt: null, AND: await matching(text, tx) },
    select: { id: true, name: true },
    orderBy: { updatedAt: "desc" },
    take: 50,
  });
  // The search column also holds the account's name and the parts, which say nothing of which design.
  return designs.filter(({ name }) => startsWords(name, text));
}

/** Whether each typed word begins a word of the name. */
function startsWords(name: string, typed: string): boolean {
  const words = spaced(typed).trim().split(" ");
  return words.every((word) => spaced(name).includes(/\d/.test(word) ? ` ${word} ` : ` ${word}`));
}

/** Adds a suggestion that was chosen, or a search result. */
export function addPicked(picked: Picked, { quantity, unit }: Counted): Change {
  return async (draft, tx, now) => {
    if (quantity > quoteLimits.quantity || (!Number.isInteger(quantity) && !unit)) {
      throw new UserError("common.field.range", { min: 1, max: quoteLimits.quantity }, "entry");
    }
    if ("designId" in picked)
      return addDrives([{ ...picked, quantity: Math.ceil(quantity) }])(draft, tx, now);
    const [article] = await readArticles(tx, Prisma.sql`WHERE id = ${picked.articleId}`);
    if (!article) throw new UserError("prices.gone");
    const { offer, ...named } = await findArticle(tx, draft.quote, article.code, quantity, article);
    const line = newLine({ kind: "article", ...named, quantity, unit }, offer);
    checkUnit(line, "entry");
    append(draft, [line]);
  };
}

/** A design of that very name; else the one design or article that these words can mean. */
async function byWords(
  tx: Transaction,
  { quote }: Draft,
  { designation, reading }: Item,
): Promise<Picked | undefined> {
  if (foldWords(designation).length < 3) return undefined;
  const designs = await matchingDesigns(tx, quote.accountId, designation);
  const named = designs.find(({ name }) => foldWords(name) === foldWords(designation));
  if (named) return { designId: named.id };
  // A size that is in doubt must not be settled by a chance match.
  if (reading.status !== "other" || reading.nearMiss) return undefined;
  const articles = await matchingArticles(tx, designation, 2);
  if (articles.length + designs.length !== 1) return undefined;
  const [article] = articles;
  if (!article) return { designId: designs[0]!.id };
  const { id, code, brand, description } = article;
  return startsWords(`${code} ${brand} ${description}`, designation)
    ? { articleId: id }
    : undefined;
}

/** The quantity typed beside what is picked, or else one. */
export function typedCount(text: string): Counted {
  const { quantity = "1", unit } = takeTypedQuantity(text);
  return { quantity: Number(quantity), unit };
}

/** A code of ours can look like a quantity with an item, or like several, so it is tried first. */
function asCodes(text: string): RequestItem[] {
  return given([
    { designation: text, reading: { status: "other" } } as const,
    takeQuantity(text),
    takeLastFigure(text),
  ]).map((counted) => ({ ...counted, start: 0, end: text.length, stance: "asked" }));
}

/** A brand, a price or another word beside a size, which the line may not reflect. */
function saysMore({ designation }: Item, typed: string): boolean {
  const { branded, unknown } = readStatement(designation);
  return branded || unknown > 0 || /\s\S?\d+[.,]\d\d\b/.test(typed);
}

/** Whoever types one item and no figure before it means one. */
function meansOne(text: string, [item, ...others]: RequestItem[]): boolean {
  return others.length === 0 && !item?.quantity && (isStockCode(text) || !/^[\d.,]+\s/.test(text));
}

/** The lines that a typed text names by code or designation. What matches neither is a line to settle. */
export async function entryLines(
  tx: Transaction,
  quote: Asking["quote"],
  text: string,
): Promise<{ item: Item; line: Line }[]> {
  const [codes, read] = [asCodes(text), readEntry(text)];
  const book = await bookFor(tx, quote.accountId, [...codes, ...read]);
  const coded = codes.find((item) => byCode({ tx, quote, item, quantity: 1, book }));
  const entries = [];
  for (const item of coded ? [coded] : read) {
    const typed = coded || read.length === 1 ? text : text.slice(item.start, item.end);
    const line = (await lineFor({ tx, quote, item, book }, typed))!;
    if (coded ? !coded.quantity : meansOne(text, read)) line.quantityAssumed = false;
    if (line.kind !== "request" && (coded || !saysMore(item, typed))) line.asked = "";
    entries.push({ item, line });
  }
  return entries;
}

/** Adds what was typed in the entry field, where words can also find an article or a design. */
export function addEntry(text: string): Change {
  return async (draft, tx, now) => {
    for (const { item, line } of await entryLines(tx, draft.quote, text)) {
      const countIsSound = !item.quantity || !line.quantityAssumed;
      const searched = line.kind === "request" && countIsSound && item.stance === "asked";
      const picked = searched && (await byWords(tx, draft, item));
      if (picked) await addPicked(picked, line)(draft, tx, now);
      else append(draft, [line]);
    }
  };
}
