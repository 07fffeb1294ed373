import type { Manager, Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { User } from "@/lib/platform/database/generated/client";
import type { Role } from "@/lib/platform/database/generated/enums";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";
import { found } from "@/lib/formats/errors";

export interface UserSummary extends Pick<User, "id" | "name" | "email" | "role"> {
  state: "active" | "invited" | "deactivated";
  accountName: string | undefined;
}

const include = { account: { select: { name: true } } };

function summary(user: User & { account: { name: string } | null }): UserSummary {
  const { id, name, email, role, active, passwordHash, account } = user;
  const state = !active ? "deactivated" : passwordHash ? "active" : "invited";
  return { id, name, email, role, state, accountName: account?.name };
}

export async function listUsers(
  _actor: Manager,
  query: ListQuery & { role?: Role },
): Promise<Page<UserSummary>> {
  const where = { role: query.role, AND: await matching(query.q) };
  return paged(query, async (window) =>
    (await db.user.findMany({ where, include, orderBy: { search: "asc" }, ...window })).map(
      summary,
    ),
  );
}

export async function getUser(_actor: Manager, id: string): Promise<UserSummary> {
  return summary(found(await db.user.findUnique({ where: { id }, include })));
}

export async function listAccountUsers(_actor: Staff, accountId: string): Promise<UserSummary[]> {
  const users = await db.user.findMany({
    where: { accountId },
    include,
    orderBy: { search: "asc" },
  });
  return users.map(summary);
}

/** Everyone who can own an account or a quote, or once could. */
export function listStaff(_actor: Staff): Promise<Pick<User, "id" | "name" | "active">[]> {
  return db.user.findMany({
    where: { accountId: null },
    select: { id: true, name: true, active: true },
    orderBy: { search: "asc" },
  });
}
