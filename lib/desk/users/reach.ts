import type { Staff } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";
import type { Prisma } from "@/lib/platform/database/generated/client";

/** Part of a query: sales look after customers' pending invitations, a manager after everyone. */
export function reachOf(
  actor: Staff,
): Pick<Prisma.UserWhereInput, "role" | "passwordHash" | "active"> {
  return actor.role === "manager" ? {} : { role: "customer", passwordHash: null, active: true };
}

/** Signs a user out everywhere, and voids their links. */
export async function endAccess(tx: Transaction, userId: string): Promise<void> {
  await tx.session.deleteMany({ where: { userId } });
  await tx.accessToken.deleteMany({ where: { userId } });
}
