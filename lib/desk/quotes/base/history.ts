import type { Actor, Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";
import type { Author } from "./guest";

const customerKinds = [
  "sent",
  "accepted",
  "acceptanceRecorded",
  "lateAcceptanceRecorded",
  "declined",
  "declineRecorded",
  "withdrawn",
  "superseded",
  "reinstated",
  "quantitiesAsked",
  "referenceCorrected",
] as const;

export type EventKind =
  | (typeof customerKinds)[number]
  | "created"
  | "copied"
  | "revised"
  | "edited"
  | "repriced"
  | "customerChanged"
  | "approvalAsked"
  | "approved"
  | "approvalRefused"
  | "approvalCancelled"
  | "addressRemoved"
  | "contactRemoved"
  | "mailed"
  | "linkMade"
  | "linkRevoked"
  | "requested"
  | "orderedAgain"
  | "pricesHonoured"
  | "called"
  | "reminded"
  | "remindedAutomatically"
  | "handedOver"
  | "commented";

export interface HistoryEntry {
  id: number;
  kind: EventKind;
  /** An order reference, a reason, an address or a comment. */
  detail: string;
  revision: number;
  userName: string;
  /** Then `userName` is the name that they typed, and no user's. */
  byLink: boolean;
  createdAt: string;
}

export async function record(
  tx: Transaction,
  by: Author,
  event: { quoteId: string; kind: EventKind; detail?: string },
  now: Date,
): Promise<void> {
  const who = by.role === "guest" ? { guestName: by.name } : { userId: by.id };
  await tx.quoteEvent.create({ data: { ...event, ...who, createdAt: now } });
}

/** A run of saves by one person is one entry, at the time of the last. */
export async function recordEdit(
  tx: Transaction,
  actor: Staff,
  quoteId: string,
  now: Date,
): Promise<void> {
  const continued = await tx.$executeRaw`UPDATE "QuoteEvent" SET "createdAt" = ${now}
    WHERE id = (SELECT max(id) FROM "QuoteEvent" WHERE "quoteId" = ${quoteId}::uuid)
      AND kind = 'edited' AND "userId" = ${actor.id}::uuid`;
  if (!continued) await record(tx, actor, { quoteId, kind: "edited" }, now);
}

/** For staff only, like an internal note. */
export async function commentOnQuote(
  actor: Staff,
  id: string,
  comment: string,
  now = new Date(),
): Promise<void> {
  found(await db.quote.findUnique({ where: { id }, select: { id: true } }));
  await record(db, actor, { quoteId: id, kind: "commented", detail: comment }, now);
}

/** Selects each `HistoryEntry` of the revisions whose ids are selected, the latest first. The actor may see them all. */
export function historySql(actor: Actor, quoteIds: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT e.id, e.kind, e.detail, e."createdAt",
      (SELECT revision FROM "Quote" WHERE id = e."quoteId") AS revision,
      coalesce((SELECT name FROM "User" WHERE id = e."userId"), e."guestName") AS "userName",
      e."userId" IS NULL AND e."guestName" <> '' AS "byLink"
    FROM "QuoteEvent" e
    WHERE e."quoteId" = ANY(ARRAY(${quoteIds}))
      AND (${actor.role !== "customer"} OR e.kind = ANY(${customerKinds}::text[]))
    ORDER BY e.id DESC`;
}
