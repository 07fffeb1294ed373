import { getCompany } from "@/lib/desk/company/company";
import { record } from "@/lib/desk/quotes/base/history";
import { editDetails, type Details } from "@/lib/desk/quotes/editing/edit-details";
import { createQuote, partyOf } from "@/lib/desk/quotes/lifecycle/create-quote";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import { lineName } from "@/lib/desk/quotes/lines/lines";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { given } from "@/lib/formats/paper/paper";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { readBoughtLines, readOrder } from "./past-orders";
import { changeText, priceWanted, type Wanted } from "./wanted";

interface Repeat {
  accountId: string;
  wanted: Wanted;
  details?: Details;
  hadRebate?: boolean;
}

/** A draft at today's prices, with what has changed as an entry of its history. */
async function draftAgain(
  tx: Transaction,
  actor: Staff,
  repeat: Repeat,
  now: Date,
): Promise<string> {
  const { accountId, wanted, details = {}, hadRebate } = repeat;
  const { locale } = actor;
  const words = { locale, t: translator(locale), f: formatter(locale, await getCompany(tx)) };
  const was = new Map(wanted.lines.map((line) => [line.id, line]));
  const said: string[] = [];
  const fill: Change = async (draft) => {
    const { drives, lines } = await priceWanted(tx, draft.quote, wanted);
    Object.assign(draft, { drives, lines });
    for (const line of lines) {
      const change = changeText(line, was.get(line.id), words);
      if (change) said.push(`${lineName(line)} · ${change}`);
    }
  };
  const id = await createQuote(
    actor,
    { accountId, title: "", drives: [], changes: [editDetails(details), fill] },
    tx,
    now,
  );
  const changes = given([...new Set(said), hadRebate && words.t("ordering.again.rebate")]);
  const detail = changes.join("\n") || words.t("ordering.again.same");
  await record(tx, actor, { quoteId: id, kind: "orderedAgain", detail }, now);
  return id;
}

/** What an order took, for the same contact and address. Returns the draft's id. */
export function orderAgain(actor: Staff, orderId: string, now = new Date()): Promise<string> {
  return db.$transaction(async (tx) => {
    const { quote, ...order } = await readOrder(tx, actor, orderId);
    const { accountId, title, untitled, locale, contactId, deliveryAddressId } = quote;
    const details = {
      title: untitled ? "" : title,
      locale,
      deliveryAddressId,
      ...(contactId && { contactId }),
    };
    return draftAgain(tx, actor, { ...order, accountId, details }, now);
  });
}

/** Articles that the account has bought, each in its last quantity. Returns the draft's id. */
export function quoteBought(
  actor: Staff,
  accountId: string,
  lineIds: string[],
  now = new Date(),
): Promise<string> {
  return db.$transaction(async (tx) => {
    const wanted = await readBoughtLines(tx, await partyOf(tx, accountId), lineIds);
    return draftAgain(tx, actor, { accountId, wanted }, now);
  });
}
