import type { Manager } from "@/lib/platform/auth/actor";
import type { Prisma } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";
import type { Scope } from "./period";
import type { Grouping } from "./groups";
import { lossesSql, type Loss } from "./losses";
import { stoppedSql, type StoppedCustomer } from "./stopped";
import {
  groupsSql,
  partiesSql,
  totalSql,
  type GroupTally,
  type Party,
  type PartyTally,
  type Tally,
  type Times,
} from "./tallies";

export const views = ["salesperson", "customer", "brand", "family", "reasons", "stopped"] as const;
export type View = (typeof views)[number];

export const rowsShown = 25;
export const rowsDownloaded = 50_000;

export type ReportTable =
  | { view: Party; rows: PartyTally[] }
  | { view: Grouping; rows: GroupTally[] }
  | { view: "reasons"; rows: Loss[] }
  | { view: "stopped"; rows: StoppedCustomer[] };

export type Report = ReportTable & {
  total: Tally & Times;
  /** Whether there are rows beyond the limit. */
  cut: boolean;
};

function tableSql(scope: Scope, view: View, limit: number): Prisma.Sql {
  if (view === "reasons") return lossesSql(scope);
  if (view === "stopped") return stoppedSql(scope, limit);
  if (view === "brand" || view === "family") return groupsSql(scope, view, limit);
  return partiesSql(scope, view, limit);
}

/** A period's totals and one of its tables. They are read in one query, so they always agree. */
export async function getReport(
  _actor: Manager,
  scope: Scope,
  view: View,
  limit: number,
): Promise<Report> {
  const { totals, rows } = await readLists<{ totals: unknown[]; rows: unknown[] }>({
    totals: totalSql(scope),
    rows: tableSql(scope, view, limit + 1),
  });
  return { view, total: totals[0], rows: rows.slice(0, limit), cut: rows.length > limit } as Report;
}
