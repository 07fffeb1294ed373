import { reachedBy, type Guest, type NamedGuest } from "@/lib/desk/quotes/base/guest";
import { storeFiles } from "@/lib/desk/quotes/attachments/store-files";
import type { CleanFile } from "@/lib/formats/attachments/read-attachment";
import { found, UserError } from "@/lib/formats/errors";
import type { Actor, Customer, Staff } from "@/lib/platform/auth/actor";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { db } from "@/lib/platform/database/client";
import type { Question as Stored } from "@/lib/platform/database/generated/client";
import { queueQuestion, queueReply } from "./question-mail";

export const questionLimits = { length: 2000, perHour: 10, perQuote: 100 };

export type Question = Omit<Stored, "linkHash">;

const asked = rateLimit("quote-question", questionLimits.perHour, 3600);

/** The first first. A link shows only those that were asked through it. */
export function listQuestions(
  party: Actor | Guest,
  quoteId: string,
  now = new Date(),
): Promise<Question[]> {
  return db.question.findMany({
    where: {
      quote: reachedBy(party, quoteId, now),
      linkHash: party.role === "guest" ? party.linkHash : undefined,
    },
    omit: { linkHash: true },
    orderBy: { askedAt: "asc" },
  });
}

/** In any state of the quote: an expired one is the likeliest to raise a question. */
export async function askQuestion(
  asker: Customer | NamedGuest,
  quoteId: string,
  text: string,
  now = new Date(),
  files: CleanFile[] = [],
): Promise<void> {
  const where = reachedBy(asker, quoteId, now);
  const { _count } = found(
    await db.quote.findFirst({ where, select: { _count: { select: { questions: true } } } }),
  );
  const max = questionLimits.perQuote;
  if (_count.questions >= max) throw new UserError("replies.questions.tooMany", { max });
  const byLink = asker.role === "guest";
  await asked.enforce(byLink ? asker.linkHash : asker.id);
  const from = byLink ? { linkHash: asker.linkHash, email: asker.email } : { askerId: asker.id };
  await db.$transaction(async (tx) => {
    const data = { ...from, quoteId, name: asker.name, text, askedAt: now };
    const question = await tx.question.create({ data });
    await storeFiles(tx, asker, files, { quoteId }, { shared: true, questionId: question.id }, now);
    await queueQuestion(tx, question, asker.email);
  });
}

/** Of two colleagues who reply at once, the second is told. */
export function replyToQuestion(
  actor: Staff,
  id: string,
  reply: string,
  now = new Date(),
  files: CleanFile[] = [],
): Promise<void> {
  return db.$transaction(async (tx) => {
    const { count } = await tx.question.updateMany({
      where: { id, repliedAt: null },
      data: { reply, repliedBy: actor.name, repliedAt: now },
    });
    const question = found(await tx.question.findUnique({ where: { id } }));
    if (count === 0) {
      throw new UserError("replies.questions.alreadyReplied", { name: question.repliedBy });
    }
    await storeFiles(
      tx,
      actor,
      files,
      { quoteId: question.quoteId },
      { shared: true, questionId: id },
      now,
    );
    await queueReply(tx, actor, question, now);
  });
}
