import { db } from "@/lib/platform/database/client";

/** Where the revision after a superseded one stands: sent, being written, or prepared from the customer's request. */
export type Successor = "sent" | "draft" | "asked";

export async function successorOf(id: string): Promise<Successor> {
  const { threadId, revision } = await db.quote.findUniqueOrThrow({
    where: { id },
    select: { threadId: true, revision: true },
  });
  const next = await db.quote.findFirst({
    where: { threadId, revision: { gt: revision } },
    select: { sentAt: true, request: { select: { quoteId: true } } },
    orderBy: { revision: "asc" },
  });
  if (next?.sentAt) return "sent";
  return next?.request ? "asked" : "draft";
}
