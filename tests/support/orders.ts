import { parse } from "csv-parse/sync";
import { batchFile } from "@/lib/desk/orders/batch-file";
import { getBatch } from "@/lib/desk/orders/batches";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { makeSentQuote } from "./quotes";

export async function makeOrder(actor, accountId, { lines, now, reference = "PO-1" } = {}) {
  const id = await makeSentQuote(actor, accountId, { lines, now });
  await acceptQuote(actor, id, { reference }, now);
  return id;
}

export async function batchBytes(manager, id, format, locale = "en") {
  const { body } = await batchFile(manager, await getBatch(manager, id), format, locale);
  return Buffer.from(await new Response(body).arrayBuffer());
}

/** The rows of a batch's file, by header. */
export const batchRows = async (manager, id, format = "csv") =>
  parse(await batchBytes(manager, id, format), { columns: true });
