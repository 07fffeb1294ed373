import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Mail, Prisma } from "@/lib/platform/database/generated/client";
import type { MailStatus } from "@/lib/platform/database/generated/enums";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";

export type MailState = Pick<Mail, "status" | "cause" | "attempts" | "lastError" | "retryAt">;

export async function listMail(
  _actor: Manager,
  query: ListQuery & { status?: MailStatus },
): Promise<Page<Omit<Mail, "sealedBody">>> {
  const where = { status: query.status, AND: await matching(query.q) };
  return paged(query, (window) =>
    db.mail.findMany({
      where,
      omit: { sealedBody: true },
      orderBy: { createdAt: "desc" },
      ...window,
    }),
  );
}

/** Mail that the server has turned away. What a restore held is decided one by one. */
const turnedAway = {
  status: { in: ["queued", "failed"] },
  attempts: { gt: 0 },
  cause: null,
} satisfies Prisma.MailWhereInput;

export function countTurnedAway(_actor: Manager): Promise<number> {
  return db.mail.count({ where: turnedAway });
}

/** Tries one unsent mail at once or, without an id, all that were turned away. */
export async function retryMail(_actor: Manager, id?: string): Promise<void> {
  await db.mail.updateMany({
    where: id ? { id, status: turnedAway.status } : turnedAway,
    data: { status: "queued", attempts: 0, retryAt: null, lastError: null, cause: null },
  });
}

export async function cancelMail(_actor: Manager, id: string): Promise<void> {
  await db.mail.updateMany({
    where: { id, status: turnedAway.status },
    data: { status: "cancelled", sealedBody: "", cause: null },
  });
}
