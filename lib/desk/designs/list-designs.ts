import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { Prisma, type Design } from "@/lib/platform/database/generated/client";
import { allOf } from "@/lib/platform/database/lists";
import { pagedSql } from "@/lib/platform/database/paged-sql";
import type { ListQuery, Page } from "@/lib/platform/database/paging";
import { matchingSql } from "@/lib/platform/database/search";
import type { FamilyId } from "@/lib/engine";

interface DesignRow extends Pick<Design, "id" | "accountId" | "name" | "revision" | "partCodes"> {
  family: FamilyId;
  accountName: string;
  updatedAt: string;
}

interface DesignQuery extends ListQuery {
  accountId?: string;
  family?: FamilyId;
  archived?: boolean;
}

export async function listDesigns(actor: Actor, query: DesignQuery): Promise<Page<DesignRow>> {
  const accountId = accountScope(actor).accountId ?? query.accountId;
  const where = allOf([
    accountId && Prisma.sql`"accountId" = ${accountId}::uuid`,
    query.family && Prisma.sql`family = ${query.family}`,
    query.archived ? Prisma.sql`"archivedAt" IS NOT NULL` : Prisma.sql`"archivedAt" IS NULL`,
    ...(await matchingSql(query.q)),
  ]);
  return pagedSql(query, {
    columns: Prisma.sql`id, "accountId", name, revision, family, "partCodes", "updatedAt",
      (SELECT name FROM "Account" WHERE id = d."accountId") AS "accountName"`,
    rows: Prisma.sql`SELECT * FROM "Design" WHERE ${where} ORDER BY "updatedAt" DESC, id`,
    alias: "d",
  });
}
