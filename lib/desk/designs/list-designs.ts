import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Design } from "@/lib/platform/database/generated/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";
import type { FamilyId } from "@/lib/engine";

interface DesignRow extends Design {
  family: FamilyId;
  account: { name: string };
}

interface DesignQuery extends ListQuery {
  accountId?: string;
  family?: FamilyId;
  archived?: boolean;
}

export async function listDesigns(actor: Actor, query: DesignQuery): Promise<Page<DesignRow>> {
  const where = {
    accountId: query.accountId,
    ...accountScope(actor),
    family: query.family,
    archivedAt: query.archived ? { not: null } : null,
    AND: await matching(query.q),
  };
  return paged(
    query,
    (window) =>
      db.design.findMany({
        where,
        include: { account: { select: { name: true } } },
        orderBy: [{ updatedAt: "desc" }, { id: "asc" }],
        ...window,
      }) as Promise<DesignRow[]>,
  );
}
