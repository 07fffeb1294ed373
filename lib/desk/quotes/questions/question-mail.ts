import { getCompany } from "@/lib/desk/company/company";
import { queueMail } from "@/lib/desk/mail/queue-mail";
import { tellOfQuote } from "@/lib/desk/quotes/delivery/staff-mail";
import { portalLink } from "@/lib/desk/users/notify";
import { liveLinks } from "@/lib/desk/quotes/delivery/quote-links";
import { translator } from "@/lib/formats/i18n/translator";
import { given } from "@/lib/formats/paper/paper";
import type { Staff } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";
import type { Question } from "@/lib/platform/database/generated/client";

export async function queueQuestion(
  tx: Transaction,
  question: Question,
  replyTo: string,
): Promise<void> {
  const name = given([question.name, question.email]).join(", ");
  await tellOfQuote(
    tx,
    question.quoteId,
    "question",
    { name, detail: question.text, replyTo },
    question.askedAt,
  );
}

/** Goes to the asker with the way in that they used, and never with a link that replaced theirs. */
export async function queueReply(
  tx: Transaction,
  actor: Staff,
  question: Question,
  now: Date,
): Promise<void> {
  const { quoteId, askerId, linkHash, text, reply } = question;
  const { number, revision, locale, accountId } = await tx.quote.findUniqueOrThrow({
    where: { id: quoteId },
  });
  const user = askerId
    ? await tx.user.findUnique({ where: { id: askerId, accountId, active: true } })
    : null;
  const recipient = user?.email ?? question.email;
  if (!recipient) return;
  const own = (await liveLinks(tx, quoteId, now)).find(({ tokenHash }) => tokenHash === linkHash);
  const link = own?.url ?? undefined;
  const address = user ? portalLink(`/quotes/${quoteId}`) : link;
  const t = translator(user?.locale ?? locale);
  const values = { number: number ?? "", revision, text, reply };
  const company = (await getCompany(tx)).name;
  const paragraphs = given([
    t("replies.mail.reply.body", values),
    address && t("replies.mail.reply.link", { link: address }),
    t("letter.closing", { name: actor.name, email: actor.email, company }),
  ]);
  const subject = t("replies.mail.reply.subject", values);
  await queueMail(tx, {
    recipient,
    replyTo: actor.email,
    subject,
    body: paragraphs.join("\n\n"),
    link,
  });
}
