import { db, pool } from "@/lib/platform/database/client";
import { toActor, type Actor } from "./actor";

export const sessionSeconds = 14 * 24 * 3600;

export async function openSession(userId: string): Promise<string> {
  const expiresAt = new Date(Date.now() + sessionSeconds * 1000);
  const session = await db.session.create({ data: { userId, expiresAt } });
  return session.id;
}

/**
 * Read on every request, so that sign-out, deactivation or a new role takes effect at once. Hence
 * plain SQL, which costs a fraction of the same query through Prisma.
 */
export async function sessionActor(sessionId: string): Promise<Actor | null> {
  const { rows } = await pool.query<Parameters<typeof toActor>[0]>(
    `SELECT u.id, u.name, u.email, u.locale, u.role, u."accountId"
      FROM "Session" s JOIN "User" u ON u.id = s."userId"
      WHERE s.id = $1 AND s."expiresAt" > $2 AND u.active`,
    [sessionId, new Date()],
  );
  return rows[0] ? toActor(rows[0]) : null;
}

export async function closeSession(sessionId: string): Promise<void> {
  await db.session.deleteMany({ where: { id: sessionId } });
}
