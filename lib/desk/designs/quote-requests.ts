import type { Customer, Staff } from "@/lib/platform/auth/actor";
import { inChargeOf, notifyStaff, portalLink, requestNotice } from "@/lib/desk/users/notify";
import { db, type Transaction } from "@/lib/platform/database/client";
import { found, UserError } from "@/lib/formats/errors";

interface QuoteRequestInput {
  designId: string;
  quantity: number;
  message: string;
}

/** A design has one open request at most: asking again changes its quantity and message. */
export async function requestQuote(
  actor: Customer,
  request: QuoteRequestInput,
  tx?: Transaction,
): Promise<void> {
  if (!tx) return db.$transaction((own) => requestQuote(actor, request, own));
  const { designId, ...asked } = request;
  // The update locks the design, so that two requests at once do not both find none open.
  const [design] = await tx.design.updateManyAndReturn({
    where: { id: designId, accountId: actor.accountId },
    data: { updatedAt: new Date() },
  });
  const { archivedAt, name } = found(design);
  if (archivedAt) throw new UserError("designs.errors.archived");
  const data = { ...asked, authorId: actor.id };
  const open = await tx.quoteRequest.updateMany({ where: { designId, closedAt: null }, data });
  if (open.count === 0) await tx.quoteRequest.create({ data: { ...data, designId } });
  const account = await tx.account.findUniqueOrThrow({ where: { id: actor.accountId } });
  const values = {
    account: account.name,
    name: actor.name,
    summary: `${asked.quantity} × ${name}`,
    note: asked.message,
    link: portalLink(`/designs/${designId}`),
  };
  await notifyStaff(
    tx,
    { to: await inChargeOf(tx, actor.accountId) },
    (words) => requestNotice(values, actor.email, words),
    new Date(),
  );
}

/** Takes a request off the to-do list without quoting it. */
export async function dismissRequest(_actor: Staff, id: string): Promise<void> {
  found(await db.quoteRequest.findUnique({ where: { id } }));
  await db.quoteRequest.updateMany({
    where: { id, closedAt: null },
    data: { closedAt: new Date() },
  });
}
