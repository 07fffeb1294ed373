import { exportBatchOf } from "@/lib/desk/quotes/base/exported";
import { record } from "@/lib/desk/quotes/base/history";
import { quoteScope } from "@/lib/desk/quotes/base/status";
import { tellOfQuote } from "@/lib/desk/quotes/delivery/staff-mail";
import { lockQuote } from "@/lib/desk/quotes/lines/draft";
import { found, UserError } from "@/lib/formats/errors";
import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";

/** Returns the number of the export that took the order with its former reference, if one did. */
export function correctReference(
  actor: Actor,
  id: string,
  reference: string,
  now = new Date(),
): Promise<number | null> {
  return db.$transaction(async (tx) => {
    found(await tx.quote.findUnique({ where: { id, ...quoteScope(actor) }, select: { id: true } }));
    const { status, orderReference } = await lockQuote(tx, id);
    if (status !== "accepted") throw new UserError("ordering.reference.noOrder");
    if (reference === orderReference) return null;
    await tx.quote.update({ where: { id }, data: { orderReference: reference, updatedAt: now } });
    await tx.acceptance.updateMany({ where: { quoteId: id }, data: { reference, pdf: null } });
    const detail = `${orderReference} → ${reference}`;
    await record(tx, actor, { quoteId: id, kind: "referenceCorrected", detail }, now);
    await tellOfQuote(
      tx,
      id,
      "referenceCorrected",
      { name: actor.name, detail, except: actor.id },
      now,
    );
    // The API gives the order again. Its place is taken under the lock that `record_order` takes.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('order sequence'))`;
    await tx.$executeRaw`UPDATE "Order" SET sequence = DEFAULT WHERE "quoteId" = ${id}::uuid`;
    return exportBatchOf(tx, id);
  });
}
