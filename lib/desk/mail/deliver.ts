import type { Transporter } from "nodemailer";
import { getCompany } from "@/lib/desk/company/company";
import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/database/client";
import { log } from "@/lib/platform/log";
import { unseal } from "./seal";

export const maxAttempts = 6;

/** One attempt. Throws when the queue should try again; the last failure is left for a manager. */
export async function deliver(transport: Transporter, id: string): Promise<void> {
  const mail = await db.mail.findUnique({
    where: { id, status: "queued" },
    include: {
      quote: { select: { number: true, revision: true, frozen: { select: { pdf: true } } } },
    },
  });
  if (!mail) return;
  const company = await getCompany();
  const { quote } = mail;
  const attempts = mail.attempts + 1;
  try {
    await transport.sendMail({
      from: config().mailFrom ?? { name: company.name, address: company.email },
      to: { name: "", address: mail.recipient },
      subject: mail.subject,
      text: unseal(mail.sealedBody),
      attachments: quote?.frozen
        ? [
            {
              filename: `${quote.number}-r${quote.revision}.pdf`,
              content: Buffer.from(quote.frozen.pdf),
            },
          ]
        : [],
    });
  } catch (error) {
    const { message, responseCode = 0 } = error as Error & { responseCode?: number };
    // A 5xx reply is the server's last word: trying again would only delay the news.
    const final = attempts >= maxAttempts || responseCode >= 500;
    log.warn({ mailId: id, attempts, reason: message }, "mail not delivered");
    await db.mail.update({
      where: { id },
      data: { attempts, lastError: message, status: final ? "failed" : "queued" },
    });
    if (final) return;
    throw error;
  }
  await db.mail.update({
    where: { id },
    data: { attempts, status: "sent", sentAt: new Date(), sealedBody: "", lastError: null },
  });
}
