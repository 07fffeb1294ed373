import { linkHash } from "@/lib/platform/auth/links";
import { config } from "@/lib/platform/config";
import type { Transaction } from "@/lib/platform/database/client";
import { seal } from "./seal";

export interface NewMail {
  /** For a reminder: see `Mail.reminds`. */
  id?: string;
  /** One or more addresses, with commas between them, like the next two. */
  recipient: string;
  cc?: string;
  replyTo?: string;
  subject: string;
  /** Plain text. */
  body: string;
  /** Attaches this sent quote's PDF. The mail is cancelled if the quote closes first. */
  quoteId?: string;
  /** Attaches the confirmation of its acceptance instead. */
  confirms?: boolean;
  reminds?: boolean;
  /** Attaches its technical sheets too, and these of its files. */
  sheets?: boolean;
  attachmentIds?: string[];
  /** The link in the body. The mail is cancelled if the link ends first. */
  link?: string;
}

export function canMail(): boolean {
  return Boolean(config().smtpUrl);
}

/**
 * Queues a mail in the caller's transaction, so that it leaves only if the change is committed.
 * Returns false when there is no mail server: the caller then gives the user what to pass on.
 */
export async function queueMail(
  tx: Transaction,
  { body, link, ...mail }: NewMail,
): Promise<boolean> {
  if (!canMail()) return false;
  await tx.mail.create({
    data: { ...mail, sealedBody: seal(body), linkHash: link && linkHash(link) },
  });
  return true;
}
