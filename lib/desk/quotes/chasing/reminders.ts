import { findCompany, getCompany } from "@/lib/desk/company/company";
import { wordsOf } from "@/lib/desk/documents/letterhead";
import { canMail, queueMail } from "@/lib/desk/mail/queue-mail";
import { frozenDocument, lockOpen } from "@/lib/desk/quotes/base/open-quote";
import { letterValues } from "@/lib/desk/quotes/delivery/letter";
import { liveLinks } from "@/lib/desk/quotes/delivery/quote-links";
import { replyAddress } from "@/lib/desk/users/notify";
import { addDays, dayIn } from "@/lib/formats/days";
import { UserError } from "@/lib/formats/errors";
import { given } from "@/lib/formats/paper/paper";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Prisma, Quote } from "@/lib/platform/database/generated/client";
import { log } from "@/lib/platform/log";

/** For a quote that the caller holds, open and not yet reminded. A revoked link is not made again. */
async function queueReminder(
  tx: Transaction,
  quote: Quote,
  by: Staff | undefined,
  now: Date,
): Promise<void> {
  const { id: quoteId, ownerId, mailTo, mailCc } = quote;
  const document = await frozenDocument(tx, quoteId);
  const to = mailTo.length > 0 ? mailTo : given([document.customer.contact?.email]);
  if (to.length === 0) throw new UserError("chasing.reminder.nobody");
  const { t } = wordsOf(document);
  const values = await letterValues(tx, document, ownerId);
  const link = (await liveLinks(tx, quoteId, now)).find(({ url }) => url)?.url ?? undefined;
  const paragraphs = [
    t("chasing.reminder.body", values),
    link && t("chasing.reminder.link", { link }),
    t("letter.closing", values),
  ];
  await queueMail(tx, {
    ...{ id: quoteId, quoteId, reminds: true, link },
    recipient: to.join(", "),
    cc: mailCc.join(", "),
    replyTo: await replyAddress(tx, ownerId, now),
    subject: t("chasing.reminder.subject", values),
    body: given(paragraphs).join("\n\n"),
  });
  const { timeZone, followUpDays } = await getCompany(tx);
  const followUpOn = new Date(addDays(dayIn(timeZone, now), followUpDays));
  await tx.quote.update({ where: { id: quoteId }, data: { remindedAt: now, followUpOn } });
  const kind = by ? "reminded" : "remindedAutomatically";
  const detail = [...to, ...mailCc].join(", ");
  await tx.quoteEvent.create({ data: { quoteId, userId: by?.id, kind, detail, createdAt: now } });
}

/** A revision gets one reminder, by this or by itself. */
export function remind(actor: Staff, id: string, now = new Date()): Promise<void> {
  return db.$transaction(async (tx) => {
    const { quote } = await lockOpen(tx, actor, id, { evenExpired: false }, now);
    if (!canMail()) throw new UserError("quotes.delivery.noServer");
    if (quote.remindedAt) throw new UserError("chasing.reminder.already");
    await queueReminder(tx, quote, actor, now);
  });
}

/** Reminds the customers whose mailed quote has reached its follow-up day, unless it is they who wait for a reply. */
export async function remindDue(now = new Date()): Promise<void> {
  const company = await findCompany();
  if (!company?.autoRemind || !canMail()) return;
  const today = new Date(dayIn(company.timeZone, now));
  const due: Prisma.QuoteWhereInput = {
    status: "sent",
    remindedAt: null,
    followUpOn: { lte: today },
    validUntil: { gte: today },
    mailTo: { isEmpty: false },
    mails: { some: { status: "sent" } },
    questions: { none: { repliedAt: null } },
  };
  for (const { id } of await db.quote.findMany({ where: due, select: { id: true } })) {
    await db.$transaction(async (tx) => {
      // Another instance, or an answer, may have come first.
      await tx.$executeRaw`SELECT FROM "Quote" WHERE id = ${id}::uuid FOR UPDATE`;
      const quote = await tx.quote.findFirst({ where: { ...due, id } });
      if (quote) await queueReminder(tx, quote, undefined, now);
    });
  }
}

const everyMs = 10 * 60_000;

/** For as long as the process lives. */
export function startReminders(): void {
  const run = (): Promise<void> =>
    remindDue().catch((err) => log.warn({ err }, "reminders failed"));
  void run();
  setInterval(run, everyMs).unref();
}
