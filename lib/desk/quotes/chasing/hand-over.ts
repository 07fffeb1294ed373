import { getCompany } from "@/lib/desk/company/company";
import { notifyStaff, portalLink } from "@/lib/desk/users/notify";
import { checkColleague } from "@/lib/desk/users/stand-in";
import { dayIn } from "@/lib/formats/days";
import { found } from "@/lib/formats/errors";
import { href } from "@/lib/formats/url";
import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Prisma } from "@/lib/platform/database/generated/client";

export interface Workload {
  accounts: number;
  quotes: number;
}

/** Drafts, and sent quotes that can still be accepted or are still to be called about. Closed ones keep their salesperson. */
async function openQuotesOf(ownerId: string, now: Date): Promise<Prisma.QuoteWhereInput> {
  const fromToday = { gte: new Date(dayIn((await getCompany()).timeZone, now)) };
  return {
    ownerId,
    OR: [
      { status: { in: ["draft", "awaitingApproval"] } },
      { status: "sent", OR: [{ validUntil: fromToday }, { followUpOn: { not: null } }] },
    ],
  };
}

export async function getWorkload(
  _actor: Manager,
  id: string,
  now = new Date(),
): Promise<Workload> {
  return {
    accounts: await db.account.count({ where: { salespersonId: id } }),
    quotes: await db.quote.count({ where: await openQuotesOf(id, now) }),
  };
}

/** Gives all of someone's accounts and open quotes to a colleague, who is told. */
export async function handOver(
  actor: Manager,
  fromId: string,
  toId: string,
  now = new Date(),
): Promise<Workload> {
  const where = await openQuotesOf(fromId, now);
  return db.$transaction(async (tx) => {
    const from = found(await tx.user.findUnique({ where: { id: fromId, accountId: null } }));
    const to = await checkColleague(tx, toId, fromId, "to");
    const accounts = await tx.account.updateMany({
      where: { salespersonId: fromId },
      data: { salespersonId: toId },
    });
    const quotes = await tx.quote.updateManyAndReturn({
      where,
      data: { ownerId: toId, version: { increment: 1 } },
      select: { id: true },
    });
    const event = {
      userId: actor.id,
      kind: "handedOver",
      detail: `${from.name} → ${to.name}`,
      createdAt: now,
    };
    await tx.quoteEvent.createMany({ data: quotes.map(({ id }) => ({ ...event, quoteId: id })) });
    const moved = { accounts: accounts.count, quotes: quotes.length };
    const values = {
      ...moved,
      name: actor.name,
      from: from.name,
      link: portalLink(href("/quotes", { salesperson: toId })),
    };
    await notifyStaff(
      tx,
      { to: [toId], except: actor.id },
      ({ t }) => ({
        subject: t("notices.handedOver.subject", values),
        body: t("notices.handedOver.body", values),
      }),
      now,
    );
    return moved;
  });
}
