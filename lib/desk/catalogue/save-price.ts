import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import { UserError } from "@/lib/formats/errors";
import type { PriceInput } from "./schema";

/** Adds a price, or changes the article's price that started at `formerQuantity`. */
export async function savePrice(
  _actor: Manager,
  data: PriceInput,
  formerQuantity?: number,
): Promise<void> {
  const taken = onDuplicate(new UserError("prices.taken", { code: data.code }, "minQuantity"));
  if (formerQuantity === undefined) {
    await db.price.create({ data }).catch(taken);
    return;
  }
  const where = { code: data.code, minQuantity: formerQuantity };
  const { count } = await db.price.updateMany({ where, data }).catch(taken);
  if (count === 0) throw new UserError("prices.gone");
}

/** Quotes keep the prices that they were written with. Returns how many the article has left. */
export async function removePrice(
  _actor: Manager,
  code: string,
  minQuantity: number,
): Promise<number> {
  await db.price.deleteMany({ where: { code, minQuantity } });
  return db.price.count({ where: { code } });
}
