import { reachedBy, type Guest } from "@/lib/desk/quotes/base/guest";
import { quoteScope } from "@/lib/desk/quotes/base/status";
import { found } from "@/lib/formats/errors";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Attachment, Prisma } from "@/lib/platform/database/generated/client";
import type { Holder } from "./store-files";

export type ListedFile = Omit<Attachment, "bytes">;

/** Part of every query. A link opens its revision's shared files, less those of others' questions. */
export function visibleTo(party: Actor | Guest, now = new Date()): Prisma.AttachmentWhereInput {
  if (party.role === "guest") {
    return {
      shared: true,
      quote: reachedBy(party, party.quoteId, now),
      OR: [{ questionId: null }, { question: { linkHash: party.linkHash } }],
    };
  }
  if (party.role !== "customer") return {};
  return {
    shared: true,
    OR: [
      { quote: quoteScope(party) },
      { design: accountScope(party) },
      { machine: accountScope(party) },
    ],
  };
}

export function listFiles(party: Actor | Guest, holder: Holder): Promise<ListedFile[]> {
  return db.attachment.findMany({
    where: { ...holder, ...visibleTo(party) },
    omit: { bytes: true },
    orderBy: [{ createdAt: "asc" }, { name: "asc" }],
  });
}

export async function getFile(party: Actor | Guest, id: string): Promise<Attachment> {
  return found(await db.attachment.findFirst({ where: { id, ...visibleTo(party) } }));
}
