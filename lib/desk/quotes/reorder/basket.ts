import { readArticles } from "@/lib/desk/catalogue/articles/article";
import { isWording } from "@/lib/desk/documents/quote-document";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { findArticle } from "@/lib/desk/quotes/editing/articles";
import { partyOf } from "@/lib/desk/quotes/lifecycle/create-quote";
import { blockOf, newLine } from "@/lib/desk/quotes/lines/lines";
import { endOfGoods } from "@/lib/desk/quotes/lines/order";
import { entryLines } from "@/lib/desk/quotes/requests/add-entry";
import { UserError } from "@/lib/formats/errors";
import { readRequest } from "@/lib/formats/requests/read-request";
import type { Customer } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { readStored } from "@/lib/platform/database/stored";
import { readBoughtLines, readOrder } from "./past-orders";
import { toWanted, type Wanted, type WantedLine } from "./wanted";

export const basketLines = 300;

const empty: Wanted = { drives: [], lines: [] };

/** Carriage and fees come with an order that is repeated. A customer does not change them. */
export const isCharge = ({ kind }: Pick<WantedLine, "kind">): boolean =>
  kind === "carriage" || kind === "fee";

export async function loadBasket(
  tx: Transaction,
  { id: userId, accountId }: Customer,
): Promise<Wanted> {
  const row = await tx.basket.findUnique({ where: { userId_accountId: { userId, accountId } } });
  if (!row) return empty;
  const { drives, lines } = readStored<Wanted & { version: 1 }>("basket", row.content, [1]);
  return { drives, lines };
}

/** One change at a time, so that two tabs neither lose a line nor order the same basket twice. */
export async function lockBasket(tx: Transaction, actor: Customer): Promise<Wanted> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${`basket ${actor.id}`}))`;
  return loadBasket(tx, actor);
}

export async function storeBasket(
  tx: Transaction,
  { id: userId, accountId }: Customer,
  { drives, lines }: Wanted = empty,
): Promise<void> {
  if (lines.length > basketLines)
    throw new UserError("ordering.basket.tooLong", { max: basketLines });
  const large = lines.find(({ quantity }) => quantity > quoteLimits.quantity);
  if (large)
    throw new UserError("quotes.error.quantity", { code: large.code, max: quoteLimits.quantity });
  await tx.basket.deleteMany({ where: { userId } });
  if (lines.every(isCharge)) return;
  await tx.basket.create({
    data: { userId, accountId, content: { version: 1, drives, lines } as object },
  });
}

function merged(basket: Wanted, more: Wanted): Wanted {
  const lines = [...basket.lines];
  const isPlain = ({ kind, code, asked, machineId }: WantedLine): boolean =>
    kind === "article" && code !== "" && asked === "" && !machineId;
  for (const line of more.lines.filter((one) => !isWording(one))) {
    if (line.kind === "carriage" && lines.some(({ kind }) => kind === "carriage")) continue;
    // One line for one article, so that its quantity reaches the right break.
    const twin = lines.findIndex(
      (one) =>
        isPlain(one) &&
        isPlain(line) &&
        one.code === line.code &&
        one.brand === line.brand &&
        one.unit === line.unit,
    );
    if (twin >= 0)
      lines[twin] = {
        ...line,
        ...lines[twin]!,
        quantity: Number((lines[twin]!.quantity + line.quantity).toFixed(3)),
      };
    else lines.splice(isCharge(line) ? lines.length : endOfGoods(lines), 0, line);
  }
  return { drives: [...basket.drives, ...more.drives], lines };
}

function add(actor: Customer, more: Wanted): Promise<void> {
  return db.$transaction(async (tx) =>
    storeBasket(tx, actor, merged(await lockBasket(tx, actor), more)),
  );
}

/** Spreadsheet cells under their titles are read as one table. Anything else is left as it is. */
function rowsOf(text: string): string[] {
  const rows = text.split("\n");
  const [titles = ""] = rows;
  if (!titles.includes("\t") || /\d/.test(titles)) return rows;
  const { items } = readRequest(text);
  return items.length === rows.filter((row) => row.trim()).length - 1 &&
    items.every(({ quantity, unit }) => quantity && !unit)
    ? items.map(({ quantity, designation }) => `${quantity} x ${designation}`)
    : rows;
}

/** Each row is read as staff's entry field reads it. What it does not name is kept as typed, for staff to find. */
export async function addList(actor: Customer, text: string): Promise<void> {
  const rows = rowsOf(text).map((row) => row.replace(/[\s;]+/g, " ").trim());
  if (rows.filter(Boolean).length > basketLines)
    throw new UserError("ordering.basket.tooLong", { max: basketLines }, "list");
  const long = rows.findIndex((row) => row.length > quoteLimits.entry);
  if (long >= 0)
    throw new UserError(
      "ordering.basket.longRow",
      { row: long + 1, max: quoteLimits.entry },
      "list",
    );
  const party = await partyOf(db, actor.accountId);
  const lines = [];
  for (const row of rows.filter(Boolean)) {
    lines.push(...(await entryLines(db, party, row)).map(({ line }) => toWanted(line)));
  }
  await add(actor, { drives: [], lines });
}

export async function addArticle(actor: Customer, articleId: number, quantity = 1): Promise<void> {
  const [article] = await readArticles(db, Prisma.sql`WHERE id = ${articleId}`);
  if (!article) throw new UserError("prices.gone");
  const { offer, ...named } = await findArticle(
    db,
    await partyOf(db, actor.accountId),
    article.code,
    quantity,
    article,
  );
  await add(actor, {
    drives: [],
    lines: [toWanted(newLine({ kind: "article", ...named, quantity }, offer))],
  });
}

/** Returns whether the order had a rebate, which is left out. */
export async function addOrder(actor: Customer, orderId: string): Promise<boolean> {
  const { wanted, hadRebate } = await readOrder(db, actor, orderId);
  await add(actor, wanted);
  return hadRebate;
}

export async function addBought(actor: Customer, lineIds: string[]): Promise<void> {
  await add(actor, await readBoughtLines(db, await partyOf(db, actor.accountId), lineIds));
}

/** `counts` go by the id of a line or a drive. At 0 it is removed, and a drive's spares with it. */
export function setCounts(actor: Customer, counts: Record<string, number>): Promise<void> {
  return db.$transaction(async (tx) => {
    const basket = await lockBasket(tx, actor);
    const countOf = (id: string, now: number, unit = ""): number => {
      const count = counts[id] ?? now;
      if (!unit && !Number.isInteger(count))
        throw new UserError("common.field.places", { places: 0 }, `count.${id}`);
      return count;
    };
    const drives = new Map(basket.drives.map((drive) => [drive.id as string | null, drive]));
    const lines = basket.lines.flatMap((line) => {
      const drive = drives.get(line.driveId);
      if (isCharge(line)) return line;
      if (counts[blockOf(line)] === 0 || counts[line.id] === 0) return [];
      if (drive && line.kind === "part")
        return {
          ...line,
          quantity: (line.quantity / drive.quantity) * countOf(drive.id, drive.quantity),
        };
      const quantity = countOf(line.id, line.quantity, line.unit);
      return { ...line, quantity, quantityAssumed: line.quantityAssumed && !(line.id in counts) };
    });
    const kept = basket.drives.map((drive) => ({
      ...drive,
      quantity: countOf(drive.id, drive.quantity),
    }));
    await storeBasket(tx, actor, { drives: kept.filter(({ quantity }) => quantity > 0), lines });
  });
}
