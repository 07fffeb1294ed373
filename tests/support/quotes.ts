import { db } from "@/lib/platform/database/client";
import { saveDesign } from "@/lib/desk/designs/save-design";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { addLine } from "@/lib/desk/quotes/editing/add-lines";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { listPrices } from "@/tests/support/catalogue";
import { designSource, fanDuty } from "./duties";

export const makeDesign = (actor, accountId, duty = fanDuty) =>
  saveDesign(actor, { accountId, name: "Fan", source: designSource(duty) });

/** Lists an article under a code of its own. `breaks` maps a quantity to its price. */
export async function makeArticle(unitPrice, { breaks = {}, ...data } = {}) {
  const code = `ART-${crypto.randomUUID().slice(0, 8)}`.toUpperCase();
  await listPrices(
    Object.entries({ 1: unitPrice, ...breaks }).map(([minQuantity, price]) => ({
      code,
      minQuantity: Number(minQuantity),
      unitPrice: price,
      description: "Tension gauge",
      ...data,
    })),
  );
  return code;
}

export const line = (fields) =>
  addLine({ code: "", description: "", quantity: 1, unitPrice: null, ...fields });

export async function makeDraft(
  actor,
  accountId,
  lines = [{ description: "Fitting", unitPrice: "100" }],
) {
  const id = await createQuote(actor, { accountId, title: "Test quote", drives: [] });
  await changeDraft(actor, { id }, lines.map(line));
  return id;
}

export async function makeSentQuote(actor, accountId, { lines, now } = {}) {
  const id = await makeDraft(actor, accountId, lines);
  await issueQuote(actor, { id }, now);
  return id;
}

export const storedQuote = (id) => db.quote.findUniqueOrThrow({ where: { id } });

export async function storedLines(quoteId) {
  const lines = await db.quoteLine.findMany({ where: { quoteId }, orderBy: { position: "asc" } });
  return lines.map((line) => ({ ...line, quantity: line.quantity.toNumber() }));
}

/** The quote as a page opened now would post it. */
export const asSeen = async (id) => ({ id, version: (await storedQuote(id)).version });

/** A file to attach, whose content is its name. */
export const file = (name) => ({
  name,
  mimeType: "application/octet-stream",
  bytes: new TextEncoder().encode(name),
});
