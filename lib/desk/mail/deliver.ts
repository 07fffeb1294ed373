import { getCompany } from "@/lib/desk/company/company";
import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/database/client";
import type { Mail, Prisma } from "@/lib/platform/database/generated/client";
import { log } from "@/lib/platform/log";
import { unseal } from "./seal";
import { isRefusal, sendBySmtp } from "./smtp";

/** Nearly four days, which outlasts a long weekend. */
const maxAttempts = 100;

/** Half a minute, doubling up to an hour. */
const pauseMs = (attempts: number): number => Math.min(15_000 * 2 ** attempts, 3_600_000);

const addresses = (list: string): { name: string; address: string }[] =>
  list.split(", ").flatMap((address) => (address ? { name: "", address } : []));

/** Given by the caller, since papers are made in a later layer. */
export type AttachmentsOf = (mail: Mail) => Promise<{ filename: string; content: Buffer }[]>;

/** One attempt at a claimed mail. What comes of it is written in the mail's row. */
export async function deliver(
  id: string,
  attachmentsOf: AttachmentsOf,
  signal: AbortSignal,
  now = new Date(),
): Promise<void> {
  const { smtpUrl, mailFrom } = config();
  const mail = await db.mail.findUnique({ where: { id, status: "queued" } });
  if (!mail || !smtpUrl) return;
  const attempts = mail.attempts + 1;
  const release = { attempts, claimedUntil: null };
  const fail = async (data: Prisma.MailUpdateManyMutationInput): Promise<void> => {
    await db.mail.updateMany({ where: { id, status: "queued" }, data: { ...release, ...data } });
  };
  const text = unseal(mail.sealedBody);
  if (text === undefined) return fail({ status: "failed", cause: "unreadable" });

  const company = await getCompany();
  const message = {
    from: mailFrom ?? { name: company.name, address: company.email },
    to: addresses(mail.recipient),
    cc: addresses(mail.cc),
    replyTo: addresses(mail.replyTo),
    subject: mail.subject,
    text,
  };
  let refused: string[];
  try {
    refused = await sendBySmtp(
      smtpUrl,
      { ...message, attachments: await attachmentsOf(mail) },
      signal,
    );
  } catch (error) {
    const lastError = (error as Error).message;
    log.warn({ mailId: id, attempts, reason: lastError }, "mail not delivered");
    if (attempts >= maxAttempts || isRefusal(error)) return fail({ lastError, status: "failed" });
    return fail({ lastError, retryAt: new Date(now.getTime() + pauseMs(attempts)) });
  }
  // Whatever its status by now: a mail that was cancelled on its way has still left.
  await db.mail.updateMany({
    where: { id },
    data: {
      ...release,
      status: "sent",
      sentAt: now,
      sealedBody: "",
      cause: null,
      lastError: refused.join("\n") || null,
    },
  });
}
