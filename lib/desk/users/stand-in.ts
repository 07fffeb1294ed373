import { getCompany } from "@/lib/desk/company/company";
import { dayIn } from "@/lib/formats/days";
import { found, NotFoundError, UserError } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { User } from "@/lib/platform/database/generated/client";

export type Absence = Pick<User, "standInId" | "awayUntil">;

/** The stand-in of each person who is away, by their id. */
export async function standIns(tx: Transaction, now: Date): Promise<Map<string, string>> {
  const today = new Date(dayIn((await getCompany(tx)).timeZone, now));
  const away = await tx.user.findMany({
    where: {
      accountId: null,
      standInId: { not: null },
      OR: [{ awayUntil: null }, { awayUntil: { gte: today } }],
    },
    select: { id: true, standInId: true },
  });
  return new Map(away.map(({ id, standInId }) => [id, standInId!]));
}

/** Someone, their stand-in, that one's stand-in if they are away too, and so on. */
export function withStandIns(id: string, away: Map<string, string>): string[] {
  const chain = new Set([id]);
  for (const one of chain) chain.add(away.get(one) ?? one);
  return [...chain];
}

/** The colleagues whose work comes to the actor today. */
export async function coveredBy(actor: Staff, now = new Date()): Promise<string[]> {
  const away = await standIns(db, now);
  return [...away.keys()].filter(
    (id) => id !== actor.id && withStandIns(id, away).includes(actor.id),
  );
}

/** An absence that has ended reads as none. */
export async function getAbsence(_actor: Staff, id: string, now = new Date()): Promise<Absence> {
  if (!(await standIns(db, now)).has(id)) return { standInId: null, awayUntil: null };
  return db.user.findUniqueOrThrow({ where: { id }, select: { standInId: true, awayUntil: true } });
}

export async function checkColleague(
  tx: Transaction,
  id: string,
  of: string,
  field: string,
): Promise<User> {
  const colleague = await tx.user.findUnique({ where: { id, accountId: null, active: true } });
  if (!colleague || id === of) throw new UserError("common.field.choice", {}, field);
  return colleague;
}

/** For oneself or, by a manager, for anyone. With no stand-in, they are back. */
export async function setAbsence(
  actor: Staff,
  id: string,
  { standInId, until }: { standInId: string | null; until: string | null },
  now = new Date(),
): Promise<void> {
  if (id !== actor.id && actor.role !== "manager") throw new NotFoundError();
  found(await db.user.findUnique({ where: { id, accountId: null } }));
  if (standInId) await checkColleague(db, standInId, id, "standInId");
  if (standInId && until && until < dayIn((await getCompany()).timeZone, now)) {
    throw new UserError("chasing.pastDay", {}, "until");
  }
  await db.user.update({
    where: { id },
    data: { standInId, awayUntil: standInId && until ? new Date(until) : null },
  });
}
