import { UserError } from "@/lib/formats/errors";
import type { Manager } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import type { Article } from "@/lib/platform/database/generated/client";
import { brandKey } from "@/lib/desk/catalogue/articles/brands";
import { isSettled, readPartMatch } from "@/lib/desk/catalogue/articles/part-match";
import { articleKey } from "@/lib/desk/catalogue/articles/price-rules";
import type {
  ArticleInput,
  NewArticleInput,
  PriceInput,
} from "@/lib/desk/catalogue/articles/schema";

/** Every change of the catalogue takes this row first, so what is read after it stays true. */
function holdCatalogue(tx: Transaction): Promise<number> {
  return tx.$executeRaw`SELECT FROM "Catalogue" FOR UPDATE`;
}

async function holdArticle(tx: Transaction, id: number): Promise<Article> {
  await holdCatalogue(tx);
  const article = await tx.article.findUnique({ where: { id } });
  if (!article) throw new UserError("prices.gone");
  return article;
}

/** Within a list, a code and a brand name one article. */
async function refuseTwin(
  tx: Transaction,
  {
    id,
    listId,
    key,
    code,
    brand,
  }: Pick<Article, "listId" | "key" | "code" | "brand"> & { id?: number },
): Promise<void> {
  const namesakes = await tx.article.findMany({ where: { listId, key } });
  if (namesakes.some((one) => one.id !== id && brandKey(one.brand) === brandKey(brand))) {
    throw new UserError("prices.twin", { code }, id ? "brand" : "code");
  }
}

/** Adds an article, with its first price, to the list of that name or to a new one. Returns its id. */
export function createArticle(_actor: Manager, input: NewArticleInput): Promise<number> {
  const { list: name, minQuantity, unitPrice, unitCost, leadTimeDays, ...fields } = input;
  return db.$transaction(async (tx) => {
    await holdCatalogue(tx);
    const list = await tx.priceList.upsert({ where: { name }, create: { name }, update: {} });
    const data = {
      ...fields,
      ...readPartMatch(fields),
      listId: list.id,
      key: articleKey(fields.code),
    };
    await refuseTwin(tx, data);
    const stockAt = fields.stock === null ? null : new Date();
    const prices = { create: { minQuantity, unitPrice, unitCost, leadTimeDays } };
    return (await tx.article.create({ data: { ...data, stockAt, prices } })).id;
  });
}

export function changeArticle(_actor: Manager, id: number, input: ArticleInput): Promise<void> {
  return db.$transaction(async (tx) => {
    const before = await holdArticle(tx, id);
    const after = { ...before, ...input };
    if (input.brand !== before.brand) await refuseTwin(tx, after);
    const stockAt = input.stock === before.stock ? before.stockAt : new Date();
    await tx.article.update({
      where: { id },
      data: { ...input, stockAt, ...(!isSettled(before) && readPartMatch(after)) },
    });
  });
}

/** Adds a quantity break, or changes the price that started at `formerQuantity`. */
export function savePrice(
  _actor: Manager,
  articleId: number,
  data: PriceInput,
  formerQuantity?: number,
): Promise<void> {
  return db.$transaction(async (tx) => {
    const { code } = await holdArticle(tx, articleId);
    const taken = onDuplicate(new UserError("prices.taken", { code }, "minQuantity"));
    if (formerQuantity === undefined) {
      await tx.price.create({ data: { ...data, articleId } }).catch(taken);
      return;
    }
    const where = { articleId, minQuantity: formerQuantity };
    const { count } = await tx.price.updateMany({ where, data }).catch(taken);
    if (count === 0) throw new UserError("prices.gone");
  });
}

/**
 * An article goes with its last price; quotes keep the prices that they were written with. Returns
 * how many it has left.
 */
export function removePrice(
  _actor: Manager,
  articleId: number,
  minQuantity: number,
): Promise<number> {
  return db.$transaction(async (tx) => {
    await holdArticle(tx, articleId);
    await tx.price.deleteMany({ where: { articleId, minQuantity } });
    const left = await tx.price.count({ where: { articleId } });
    if (left === 0) await tx.article.delete({ where: { id: articleId } });
    return left;
  });
}
