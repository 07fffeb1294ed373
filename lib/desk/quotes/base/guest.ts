import type { Actor } from "@/lib/platform/auth/actor";
import type { Prisma } from "@/lib/platform/database/generated/client";
import { quoteScope } from "./status";

/** Whoever holds the link to one revision. They are no user, and no other use case takes them. */
export interface Guest {
  role: "guest";
  quoteId: string;
  linkHash: string;
}

/** A guest who answers or asks, as they say they are. `email` may be empty. */
export interface NamedGuest extends Guest {
  name: string;
  email: string;
}

/** Part of the query, so that a link revoked a moment ago finds nothing. */
export function reachedBy(
  party: Actor | Guest,
  id: string,
  now: Date,
): Prisma.QuoteWhereInput & { id: string } {
  if (party.role !== "guest") return { id, ...quoteScope(party) };
  return { id, links: { some: { tokenHash: party.linkHash, expiresAt: { gt: now } } } };
}

/** Whoever gives a name without signing in: on a quote's link, or on a machine's label. */
export type Visitor = Pick<NamedGuest, "role" | "name" | "email">;

export type Author = Actor | Visitor;
