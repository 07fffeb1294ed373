import { setImmediate } from "node:timers/promises";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Words } from "@/lib/formats/i18n/words";
import { suggestedName } from "@/lib/desk/sizing/duty-words";
import { noteDemand } from "@/lib/desk/catalogue/demand";
import { openCatalogue } from "@/lib/desk/catalogue/open-catalogue";
import { sizeDrive, type Drive, type SizeOptions } from "@/lib/engine";
import { readEnquiry, type EnquiryRow } from "./read-enquiry";
import { rowColumns, type RowContent } from "./row-content";

const maxName = 200;

interface Upload {
  accountId: string;
  fileName: string;
  bytes: Uint8Array;
}

function sizeRow({ input: duty, texts, problems }: EnquiryRow, options: SizeOptions): RowContent {
  if (!duty) return { version: 1, state: "faulty", texts, problems };
  const { recommended: drive, reasons } = sizeDrive({ ...duty, limit: 1 }, options);
  return drive
    ? { version: 1, state: "sized", duty, drive }
    : { version: 1, state: "no-drive", duty, reasons };
}

/** Sizes every row at the account's prices and keeps the outcome for review. Returns its id. */
export async function uploadEnquiry(_actor: Staff, upload: Upload, words: Words): Promise<string> {
  const { accountId, fileName, bytes } = upload;
  const { rows, notes } = await readEnquiry(bytes);
  const { book, options } = await openCatalogue(accountId);
  const drives: Drive[] = [];
  const data = [];
  for (const one of rows) {
    const { row, reference, quantity, input } = one;
    const name =
      reference || (input ? suggestedName(words, input) : words.t("enquiries.rowName", { row }));
    const content = sizeRow(one, options);
    if (content.state === "sized") drives.push(content.drive);
    data.push({
      row,
      quantity,
      name: name.slice(0, maxName).toWellFormed(),
      ...rowColumns(content),
    });
    // A long list must not hold up other people's pages.
    await setImmediate();
  }
  const { id } = await db.enquiry.create({
    data: {
      accountId,
      fileName: fileName.slice(0, maxName).toWellFormed(),
      notes: { version: 1, messages: notes } as object,
      rows: { createMany: { data } },
    },
  });
  await noteDemand(drives, book);
  return id;
}
