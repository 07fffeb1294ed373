import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found, NotFoundError } from "@/lib/formats/errors";
import type { Locale } from "@/lib/formats/i18n/locales";
import { readSnapshot, type DesignSnapshot } from "./snapshot";

/** One revision of a design. */
export interface DesignDetail {
  id: string;
  name: string;
  account: { id: string; name: string; reference: string | null; locale: Locale };
  archivedAt: Date | null;
  latestRevision: number;
  revision: number;
  revisionId: string;
  createdAt: Date;
  authorName: string;
  snapshot: DesignSnapshot;
}

/** The latest revision, or the one numbered `revision`, which may come straight from an address. */
export async function getDesign(
  actor: Actor,
  id: string,
  revision?: number | string,
): Promise<DesignDetail> {
  if (revision && !/^[1-9]\d{0,5}$/.test(String(revision))) throw new NotFoundError();
  const design = found(
    await db.design.findUnique({
      where: { id, ...accountScope(actor) },
      include: {
        account: { select: { id: true, name: true, reference: true, locale: true } },
        revisions: {
          where: revision ? { number: Number(revision) } : {},
          include: { author: { select: { name: true } } },
          orderBy: { number: "desc" },
          take: 1,
        },
      },
    }),
  );
  const shown = found(design.revisions[0]);
  return {
    id,
    name: design.name,
    account: design.account,
    archivedAt: design.archivedAt,
    latestRevision: design.revision,
    revision: shown.number,
    revisionId: shown.id,
    createdAt: shown.createdAt,
    authorName: shown.author.name,
    snapshot: readSnapshot(shown.snapshot),
  };
}
