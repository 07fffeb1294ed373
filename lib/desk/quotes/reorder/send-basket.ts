import { UserError } from "@/lib/formats/errors";
import type { Customer } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { lockBasket, storeBasket } from "./basket";
import { askFor, orderAtOnce, placings, type Sending } from "./place-wanted";
import { priceBasket, type PricedBasket } from "./price-basket";

async function takeBasket(tx: Transaction, actor: Customer, now: Date): Promise<PricedBasket> {
  const wanted = await lockBasket(tx, actor);
  if (wanted.lines.length === 0) throw new UserError("ordering.basket.gone");
  return priceBasket(tx, actor.accountId, wanted, now);
}

export async function askForBasket(
  actor: Customer,
  sending: Sending,
  now = new Date(),
): Promise<void> {
  await placings.enforce(actor.id);
  await db.$transaction(async (tx) => {
    const content = await takeBasket(tx, actor, now);
    await askFor(tx, actor, { ...sending, accountId: actor.accountId, content }, now);
    await storeBasket(tx, actor);
  });
}

/** Returns the order's id, or null if the basket is no longer as it was shown. */
export async function orderBasket(
  actor: Customer,
  sending: Sending & { shownTotal: string },
  now = new Date(),
): Promise<string | null> {
  if (!sending.reference) throw new UserError("common.field.required", {}, "reference");
  await placings.enforce(actor.id);
  return db.$transaction(async (tx) => {
    const content = await takeBasket(tx, actor, now);
    if (content.hindrance || content.netTotal !== sending.shownTotal) return null;
    await storeBasket(tx, actor);
    return orderAtOnce(tx, actor, { ...sending, accountId: actor.accountId, content }, now);
  });
}
