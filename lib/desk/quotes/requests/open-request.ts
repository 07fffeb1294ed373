import { z } from "zod";
import { UserError } from "@/lib/formats/errors";
import type { Message } from "@/lib/formats/i18n/translator";
import { requestFileLimits, LONGEST_REQUEST } from "@/lib/formats/requests/limits";
import { readRequestFile, type RequestFile } from "@/lib/formats/requests/files/read-file";
import { readRequest, type Request } from "@/lib/formats/requests/read-request";
import { db, type Transaction } from "@/lib/platform/database/client";
import * as field from "@/lib/platform/forms/fields";

/** The fields of a form that takes a customer's message, pasted or as a file. */
export const requestFields = {
  paste: field.optional(field.paragraph(LONGEST_REQUEST), ""),
  file: z.preprocess(
    (value) => (field.wasChosen(value) ? value : undefined),
    field.file(requestFileLimits.megabytes).optional(),
  ),
};

export interface OpenRequest extends Request {
  source: string;
  notes: Message[];
  /** Its items are in an attachment, which follows it. */
  continued?: boolean;
}

export function openText(text: string, source = ""): OpenRequest {
  if (!text.trim()) throw new UserError("requests.nothing");
  return { ...readRequest(text), source, notes: [] };
}

const namesItems = ({ items }: Request): boolean => items.some(({ stance }) => stance === "asked");

/** Undefined for an attachment that cannot be read, which must not lose the mail. */
async function openAttachment(file: RequestFile): Promise<OpenRequest | undefined> {
  try {
    return openText((await readRequestFile(file)).text, file.name);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** A mail's attachments are read only when it names no item itself: they may be a data sheet, or an old quote. */
async function openFile(file: File): Promise<OpenRequest[]> {
  const { text, attachments } = await readRequestFile({
    name: file.name,
    bytes: Buffer.from(await file.arrayBuffer()),
  });
  const own = openText(text, file.name.slice(0, 200).toWellFormed());
  const opened = [own];
  const unread = [];
  for (const [index, attachment] of attachments.entries()) {
    const wanted = !namesItems(own) && index < requestFileLimits.attachments;
    const request = wanted ? await openAttachment(attachment) : undefined;
    if (request && namesItems(request)) opened.push(request);
    else unread.push(attachment.name);
  }
  if (unread.length > 0)
    own.notes.push({
      key: "requests.unread",
      values: { names: unread.join(", ").slice(0, 500).toWellFormed() },
    });
  own.continued = opened.length > 1;
  return opened;
}

async function toldOf<T>(name: string, open: () => Promise<T> | T): Promise<T> {
  try {
    return await open();
  } catch (error) {
    throw error instanceof UserError ? new UserError(error.key, error.values, name) : error;
  }
}

/** Reads what `requestFields` brought. It can take seconds, so it comes before any transaction. */
export async function openRequests({
  paste,
  file,
}: {
  paste: string;
  file?: File | undefined;
}): Promise<OpenRequest[]> {
  return [
    ...(paste ? [await toldOf("paste", () => openText(paste))] : []),
    ...(file ? await toldOf("file", () => openFile(file)) : []),
  ];
}

export interface Sender {
  id: string;
  accountId: string;
  account: { name: string };
}

/** The contacts that have the address of the latest known sender. A colleague who forwards is none. */
export async function findSenders(requests: Request[], tx: Transaction = db): Promise<Sender[]> {
  const emails = requests.flatMap(({ senders }) => senders);
  if (emails.length === 0) return [];
  const contacts = await tx.contact.findMany({
    where: { email: { in: emails } },
    select: { id: true, email: true, accountId: true, account: { select: { name: true } } },
  });
  const first = emails.find((email) => contacts.some((one) => one.email === email));
  return contacts.filter(({ email }) => email === first);
}

/** The account that a request comes from, when nobody has named one. */
export async function senderAccount(requests: Request[]): Promise<string> {
  const [accountId, ...others] = new Set((await findSenders(requests)).map((one) => one.accountId));
  if (accountId && others.length === 0) return accountId;
  throw new UserError(
    requests.length > 0 ? "requests.noAccount" : "common.field.required",
    {},
    "account",
  );
}
