import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Mail } from "@/lib/platform/database/generated/client";
import type { MailStatus } from "@/lib/platform/database/generated/enums";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";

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

export async function retryMail(_actor: Manager, id: string): Promise<void> {
  await db.mail.updateMany({
    where: { id, status: "failed" },
    // The queue remembers the old id as a finished job.
    data: { id: crypto.randomUUID(), status: "queued", attempts: 0 },
  });
}
