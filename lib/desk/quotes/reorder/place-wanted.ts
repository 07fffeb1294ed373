import { getCompany } from "@/lib/desk/company/company";
import { placeOrder } from "@/lib/desk/quotes/answers/answer-quote";
import { storeFiles } from "@/lib/desk/quotes/attachments/store-files";
import type { Visitor } from "@/lib/desk/quotes/base/guest";
import { record } from "@/lib/desk/quotes/base/history";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { startDraft } from "@/lib/desk/quotes/lifecycle/create-quote";
import { freezeQuote } from "@/lib/desk/quotes/lifecycle/freeze-quote";
import type { Content } from "@/lib/desk/quotes/lines/content";
import { loadDraft, lockQuote, type Change } from "@/lib/desk/quotes/lines/draft";
import { isGoods, lineName } from "@/lib/desk/quotes/lines/lines";
import { inChargeOf, notifyStaff, portalLink, requestNotice } from "@/lib/desk/users/notify";
import type { CleanFile } from "@/lib/formats/attachments/read-attachment";
import { found } from "@/lib/formats/errors";
import { withUnit } from "@/lib/formats/money/quantity";
import { given } from "@/lib/formats/paper/paper";
import type { Customer } from "@/lib/platform/auth/actor";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import type { Transaction } from "@/lib/platform/database/client";

/** Requests and direct orders, for each customer. */
export const placings = rateLimit("placing", 20, 3600);

export interface Sending {
  reference: string;
  note: string;
  /** The quote's subject. */
  title?: string;
  /** One of the account's. Without it, the first. */
  deliveryAddressId?: string | undefined;
  files?: CleanFile[];
}

type Placing = Sending & { accountId: string; content: Content };

/** A draft for whoever looks after the account. */
async function draftOf(
  tx: Transaction,
  by: Customer | Visitor,
  placing: Placing,
  now: Date,
): Promise<string> {
  const { accountId, content, reference, title = "", deliveryAddressId, files = [] } = placing;
  const contact = by.email
    ? await tx.contact.findFirst({ where: { accountId, email: by.email } })
    : null;
  const details = editDetails({
    customerReference: reference,
    deliveryAddressId,
    contactId: contact?.id,
  });
  const fill: Change = (draft) =>
    void Object.assign(draft, { drives: content.drives, lines: content.lines });
  const ownerId = found((await inChargeOf(tx, accountId))[0]);
  const id = await startDraft(
    tx,
    by,
    { accountId, ownerId, title, drives: [], changes: [details, fill] },
    now,
  );
  await storeFiles(tx, by, files, { quoteId: id }, { shared: true }, now);
  return id;
}

function listOf({ drives, lines }: Content): string[] {
  const loose = lines.filter(
    (line) => line.kind !== "part" && (isGoods(line) || line.kind === "request"),
  );
  return [
    ...drives.map(({ quantity, name }) => `${quantity} × ${name}`),
    ...loose.map((line) => `${withUnit(String(line.quantity), line.unit)} × ${lineName(line)}`),
  ];
}

export const summaryOf = ({ title, content }: Placing): string =>
  given([title, ...listOf(content)]).join("\n");

async function tellOfRequest(
  tx: Transaction,
  by: Customer | Visitor,
  quoteId: string,
  placing: Placing,
  now: Date,
): Promise<void> {
  const { accountId, note } = placing;
  await record(tx, by, { quoteId, kind: "requested", detail: note }, now);
  const account = await tx.account.findUniqueOrThrow({ where: { id: accountId } });
  const values = {
    account: account.name,
    name: by.name,
    summary: summaryOf(placing),
    note,
    link: portalLink(`/quotes/${quoteId}`),
  };
  await notifyStaff(
    tx,
    { to: await inChargeOf(tx, accountId) },
    (words) => requestNotice(values, by.email, words),
    now,
  );
}

/** The salesperson gets a draft that is ready to send, and a mail. */
export async function askFor(
  tx: Transaction,
  by: Customer | Visitor,
  placing: Placing,
  now: Date,
): Promise<void> {
  const quoteId = await draftOf(tx, by, placing, now);
  const { reference, note } = placing;
  const summary = summaryOf(placing);
  await tx.orderRequest.create({
    data: { quoteId, name: by.name, email: by.email, reference, note, summary, createdAt: now },
  });
  await tellOfRequest(tx, by, quoteId, placing, now);
}

/** Someone asks for what a draft already holds. If it is someone else, they join its request's note. */
export async function askAgain(
  tx: Transaction,
  by: Customer | Visitor,
  quoteId: string,
  placing: Placing,
  now: Date,
): Promise<void> {
  const { name, note } = await tx.orderRequest.findUniqueOrThrow({ where: { quoteId } });
  const asker = given([by.name, placing.note]).join(", ");
  const isKnown =
    (name === by.name && note.includes(placing.note)) || note.split("\n").includes(asker);
  if (isKnown) return;
  await tx.orderRequest.update({
    where: { quoteId },
    data: { note: given([note, asker]).join("\n") },
  });
  await tellOfRequest(tx, by, quoteId, placing, now);
}

/** A quote that is numbered and accepted at once. The caller has found no hindrance. Returns its id. */
export async function orderAtOnce(
  tx: Transaction,
  actor: Customer,
  placing: Placing,
  now: Date,
): Promise<string> {
  const id = await draftOf(tx, actor, placing, now);
  await tx.quote.update({ where: { id }, data: { customerNote: placing.note } });
  const draft = await loadDraft(tx, await lockQuote(tx, id));
  const document = await freezeQuote(tx, actor, draft, await getCompany(tx), now);
  const selection = { choices: [], quantities: [] };
  await placeOrder(
    tx,
    actor,
    id,
    { document, selection, reference: placing.reference, person: actor },
    now,
  );
  return id;
}
