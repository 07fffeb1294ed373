import type { AttachmentsOf } from "@/lib/desk/mail/deliver";
import { frozenPdf } from "./frozen-pdf";
import { found } from "@/lib/formats/errors";
import { db } from "@/lib/platform/database/client";
import { confirmationOf } from "./confirmation";

/** What the mail worker attaches to a mail about a quote. */
export const quoteAttachments: AttachmentsOf = async ({ quoteId, confirms }) => {
  if (!quoteId) return [];
  const pdf = confirms ? (await confirmationOf(quoteId)).pdf : found(await frozenPdf(quoteId));
  const { number, revision } = await db.quote.findUniqueOrThrow({ where: { id: quoteId } });
  const filename = `${number}-r${revision}${confirms ? "-confirmation" : ""}.pdf`;
  return [{ filename, content: Buffer.from(pdf) }];
};
