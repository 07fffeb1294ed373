import { frozenDocument } from "@/lib/desk/quotes/base/open-quote";
import { renderPdf } from "@/lib/desk/documents/render-pdf";
import { quoteSheets } from "@/lib/desk/documents/sheet-paper";
import type { AttachmentsOf } from "@/lib/desk/mail/deliver";
import { found } from "@/lib/formats/errors";
import { db } from "@/lib/platform/database/client";
import { confirmationOf } from "./confirmation";
import { frozenPdf } from "./frozen-pdf";

async function sheetsOf(quoteId: string): Promise<Uint8Array> {
  return renderPdf(quoteSheets(await frozenDocument(db, quoteId)));
}

/** What the mail worker attaches to a mail about a quote. */
export const quoteAttachments: AttachmentsOf = async ({
  quoteId,
  confirms,
  sheets,
  attachmentIds,
}) => {
  if (!quoteId) return [];
  const pdf = confirms ? (await confirmationOf(quoteId)).pdf : found(await frozenPdf(quoteId));
  const { number, revision } = await db.quote.findUniqueOrThrow({ where: { id: quoteId } });
  const stem = `${number}-r${revision}`;
  const files = [
    { name: `${stem}${confirms ? "-confirmation" : ""}.pdf`, bytes: pdf },
    ...(sheets ? [{ name: `${stem}-technical.pdf`, bytes: await sheetsOf(quoteId) }] : []),
    ...(await db.attachment.findMany({
      where: { id: { in: attachmentIds } },
      orderBy: { createdAt: "asc" },
    })),
  ];
  return files.map(({ name, bytes }) => ({ filename: name, content: Buffer.from(bytes) }));
};
