import { getCompany } from "@/lib/desk/company/company";
import { placeOrder } from "@/lib/desk/quotes/answers/answer-quote";
import { storeFiles } from "@/lib/desk/quotes/attachments/store-files";
import { record } from "@/lib/desk/quotes/base/history";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { startDraft } from "@/lib/desk/quotes/lifecycle/create-quote";
import { freezeQuote } from "@/lib/desk/quotes/lifecycle/freeze-quote";
import type { Content } from "@/lib/desk/quotes/lines/content";
import { loadDraft, lockQuote, type Change } from "@/lib/desk/quotes/lines/draft";
import { isGoods, lineName } from "@/lib/desk/quotes/lines/lines";
import { inChargeOf, notifyStaff, portalLink, requestNotice } from "@/lib/desk/users/notify";
import type { CleanFile } from "@/lib/formats/attachments/read-attachment";
import { found, UserError } from "@/lib/formats/errors";
import { withUnit } from "@/lib/formats/money/quantity";
import type { Customer } from "@/lib/platform/auth/actor";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { db, type Transaction } from "@/lib/platform/database/client";
import { lockBasket, storeBasket } from "./basket";
import { priceBasket, type PricedBasket } from "./price-basket";

export const basketsPerHour = 20;

const sent = rateLimit("basket", basketsPerHour, 3600);

interface Sending {
  reference: string;
  note: string;
  /** One of the account's. Without it, the first. */
  deliveryAddressId?: string | undefined;
  files?: CleanFile[];
}

async function takeBasket(tx: Transaction, actor: Customer, now: Date): Promise<PricedBasket> {
  const wanted = await lockBasket(tx, actor);
  if (wanted.lines.length === 0) throw new UserError("ordering.basket.gone");
  return priceBasket(tx, actor, wanted, now);
}

/** Empties the basket into a draft for whoever looks after the account. */
async function draftOf(
  tx: Transaction,
  actor: Customer,
  basket: Content,
  sending: Sending,
  now: Date,
): Promise<string> {
  const { accountId } = actor;
  const contact = await tx.contact.findFirst({ where: { accountId, email: actor.email } });
  const { reference, deliveryAddressId, files = [] } = sending;
  const details = editDetails({
    customerReference: reference,
    deliveryAddressId,
    contactId: contact?.id,
  });
  const fill: Change = (draft) =>
    void Object.assign(draft, { drives: basket.drives, lines: basket.lines });
  const ownerId = found((await inChargeOf(tx, accountId))[0]);
  const id = await startDraft(
    tx,
    actor,
    { accountId, ownerId, title: "", drives: [], changes: [details, fill] },
    now,
  );
  await storeFiles(tx, actor, files, { quoteId: id }, { shared: true }, now);
  await storeBasket(tx, actor);
  return id;
}

function listOf({ drives, lines }: Content): string {
  const loose = lines.filter(
    (line) => line.kind !== "part" && (isGoods(line) || line.kind === "request"),
  );
  return [
    ...drives.map(({ quantity, name }) => `${quantity} × ${name}`),
    ...loose.map((line) => `${withUnit(String(line.quantity), line.unit)} × ${lineName(line)}`),
  ].join("\n");
}

/** The salesperson gets a draft that is ready to send, and a mail. */
export async function askForBasket(
  actor: Customer,
  sending: Sending,
  now = new Date(),
): Promise<void> {
  await sent.enforce(actor.id);
  await db.$transaction(async (tx) => {
    const basket = await takeBasket(tx, actor, now);
    const quoteId = await draftOf(tx, actor, basket, sending, now);
    const [{ name, email, accountId }, { reference, note }, summary] = [
      actor,
      sending,
      listOf(basket),
    ];
    await tx.orderRequest.create({
      data: { quoteId, name, email, reference, note, summary, createdAt: now },
    });
    await record(tx, actor, { quoteId, kind: "requested", detail: note }, now);
    const account = await tx.account.findUniqueOrThrow({ where: { id: accountId } });
    const values = {
      account: account.name,
      name,
      summary,
      note,
      link: portalLink(`/quotes/${quoteId}`),
    };
    await notifyStaff(
      tx,
      { to: await inChargeOf(tx, accountId) },
      (words) => requestNotice(values, email, words),
      now,
    );
  });
}

/** A quote that is numbered and accepted at once. Returns its id, or null if the basket is no longer as it was shown. */
export async function orderBasket(
  actor: Customer,
  sending: Sending & { shownTotal: string },
  now = new Date(),
): Promise<string | null> {
  const { reference, note, shownTotal } = sending;
  if (!reference) throw new UserError("common.field.required", {}, "reference");
  await sent.enforce(actor.id);
  return db.$transaction(async (tx) => {
    const basket = await takeBasket(tx, actor, now);
    if (basket.hindrance || basket.netTotal !== shownTotal) return null;
    const id = await draftOf(tx, actor, basket, sending, now);
    await tx.quote.update({ where: { id }, data: { customerNote: note } });
    const draft = await loadDraft(tx, await lockQuote(tx, id));
    const document = await freezeQuote(tx, actor, draft, await getCompany(tx), now);
    await placeOrder(
      tx,
      actor,
      id,
      { document, selection: { choices: [], quantities: [] }, reference, person: actor },
      now,
    );
    return id;
  });
}
