import { issueLink, linkHours } from "@/lib/platform/auth/links";
import { getCompany } from "@/lib/desk/company/company";
import type { Transaction } from "@/lib/platform/database/client";
import type { User } from "@/lib/platform/database/generated/client";
import type { Outcome } from "@/lib/platform/forms/state";
import { translator } from "@/lib/formats/i18n/translator";
import { queueMail } from "@/lib/desk/mail/queue-mail";

/** Mails the user a link to choose a password; with no mail server, returns it to be passed on. */
export async function sendLink(tx: Transaction, user: User): Promise<Outcome> {
  const purpose = user.passwordHash ? "reset" : "invitation";
  const link = await issueLink(tx, purpose, user.id);
  const t = translator(user.locale);
  const { name, email } = user;
  const hours = linkHours[purpose];
  const values = { name, email, hours, days: hours / 24, company: (await getCompany(tx)).name };
  const queued = await queueMail(tx, {
    recipient: email,
    link,
    subject: t(`mail.${purpose}.subject`, values),
    body: t(`mail.${purpose}.body`, { ...values, link }),
  });
  return queued
    ? { notice: { key: "users.linkQueued", values } }
    : { notice: { key: `users.passOn.${purpose}`, values }, secret: link };
}
