import { cache } from "react";
import { companySql, toCompany, type Company, type CompanyRow } from "@/lib/desk/company/company";
import { toActor, type Actor } from "@/lib/platform/auth/actor";
import { sessionUserSql, type SessionUser } from "@/lib/platform/auth/sessions";
import { readLists } from "@/lib/platform/database/lists";
import { currentSessionId } from "./session";

interface Visit {
  actor: Actor | null;
  company: Company | null;
}

/**
 * What every page needs, in one query. It is read at each request, so that sign-out, deactivation
 * or a new role takes effect at once.
 */
export const currentVisit = cache(async (): Promise<Visit> => {
  const { users, companies } = await readLists<{ users: SessionUser[]; companies: CompanyRow[] }>({
    users: sessionUserSql(await currentSessionId()),
    companies: companySql,
  });
  return { actor: users.map(toActor)[0] ?? null, company: companies.map(toCompany)[0] ?? null };
});

export async function currentActor(): Promise<Actor | null> {
  return (await currentVisit()).actor;
}
