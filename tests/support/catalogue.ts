import { groupBy } from "@/lib/desk/catalogue/articles/article";
import { readPartMatch } from "@/lib/desk/catalogue/articles/part-match";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { articleKey } from "@/lib/desk/catalogue/articles/price-rules";
import { db } from "@/lib/platform/database/client";

/** Lists these rows, of which those with one code and brand are one article's breaks. */
export async function listPrices(rows, name = "Test list") {
  const list = await db.priceList.upsert({ where: { name }, create: { name }, update: {} });
  for (const breaks of groupBy(rows, ({ code, brand }) => `${code}\n${brand}`).values()) {
    const [{ code, description = "", brand, family, erpItem, stock }] = breaks;
    const create = breaks.map(({ minQuantity, unitPrice, unitCost, leadTimeDays }) => {
      return { minQuantity, unitPrice, unitCost, leadTimeDays };
    });
    await db.article.create({
      data: {
        ...{ code, description, brand, family, erpItem, stock },
        ...readPartMatch({ code, description }),
        listId: list.id,
        key: articleKey(code),
        prices: { create },
      },
    });
  }
}

export const netPrice = (code, unitPrice) => ({ code, key: articleKey(code), unitPrice });

/** The offer for a code, as a function of the code and a quantity. */
export async function offersOf(accountId, codes) {
  const book = await loadPriceBook(
    accountId,
    codes.map((code) => ({ code })),
  );
  return (code, quantity) => book.offer({ articleId: null, code, brand: "", part: "" }, quantity);
}
