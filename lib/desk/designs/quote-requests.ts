import type { Customer, Staff } from "@/lib/platform/auth/actor";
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
  if (found(design).archivedAt) throw new UserError("designs.errors.archived");
  const data = { ...asked, authorId: actor.id };
  const open = await tx.quoteRequest.updateMany({ where: { designId, closedAt: null }, data });
  if (open.count === 0) await tx.quoteRequest.create({ data: { ...data, designId } });
}

/** Takes a request off the to-do list without quoting it. */
export async function dismissRequest(_actor: Staff, id: string): Promise<void> {
  found(await db.quoteRequest.findUnique({ where: { id } }));
  await db.quoteRequest.updateMany({
    where: { id, closedAt: null },
    data: { closedAt: new Date() },
  });
}
