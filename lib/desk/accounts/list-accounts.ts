import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Account } from "@/lib/platform/database/generated/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";

export interface AccountRow extends Account {
  salesperson: { name: string } | null;
  addresses: { city: string }[];
}

export async function listAccounts(
  _actor: Staff,
  query: ListQuery & { salespersonId?: string },
): Promise<Page<AccountRow>> {
  const where = { salespersonId: query.salespersonId, AND: await matching(query.q) };
  return paged(query, (window) =>
    db.account.findMany({
      where,
      include: {
        salesperson: { select: { name: true } },
        addresses: { where: { kind: "billing" }, select: { city: true } },
      },
      orderBy: [{ search: "asc" }, { id: "asc" }],
      ...window,
    }),
  );
}
