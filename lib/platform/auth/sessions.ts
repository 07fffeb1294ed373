import { db } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { readList } from "@/lib/platform/database/lists";
import { toActor, type Actor } from "./actor";

export const sessionSeconds = 14 * 24 * 3600;

export async function openSession(userId: string): Promise<string> {
  const expiresAt = new Date(Date.now() + sessionSeconds * 1000);
  const session = await db.session.create({ data: { userId, expiresAt } });
  return session.id;
}

export type SessionUser = Parameters<typeof toActor>[0];

/** Selects the `SessionUser` of a session that is still valid. */
export function sessionUserSql(sessionId: string | null): Prisma.Sql {
  return Prisma.sql`SELECT u.id, u.name, u.email, u.locale, u.role, u."accountId"
    FROM "Session" s JOIN "User" u ON u.id = s."userId"
    WHERE s.id = ${sessionId} AND s."expiresAt" > ${new Date().toISOString()} AND u.active`;
}

export async function sessionActor(sessionId: string): Promise<Actor | null> {
  const [user] = await readList<SessionUser>(sessionUserSql(sessionId));
  return user ? toActor(user) : null;
}

export async function closeSession(sessionId: string): Promise<void> {
  await db.session.deleteMany({ where: { id: sessionId } });
}
