import PostalMime from "postal-mime";
import { startSmtp } from "./server";
import { onTestFinished, vi } from "vitest";
import { claimMail } from "@/lib/desk/mail/claim";
import { deliver } from "@/lib/desk/mail/deliver";
import { quoteAttachments } from "@/lib/desk/quotes/delivery/mail-files";

/** The same, named in SMTP_URL, and stopped when the test ends. */
export async function smtpForTest(...args) {
  const smtp = await startSmtp(...args);
  vi.stubEnv("SMTP_URL", smtp.url);
  onTestFinished(() => {
    vi.stubEnv("SMTP_URL", "");
    return smtp.stop();
  });
  return smtp;
}

/** What the worker would do at that instant, without waiting for it. */
export async function sendDueMail(now = new Date()) {
  for (let id; (id = await claimMail(now));)
    await deliver(id, quoteAttachments, new AbortController().signal, now);
}

/** Sends what is due, and takes from the server all that it has received, as a mail program reads it. */
export async function collectMail(smtp, now?) {
  await sendDueMail(now);
  const read = async ({ to, raw }) => ({ ...(await PostalMime.parse(raw)), envelope: to });
  return Promise.all(smtp.received.splice(0).map(read));
}
