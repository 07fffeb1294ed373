// Days are worked out both here and in SQL, so the stored zone must be a name that both know.
import { db } from "@/lib/platform/database/client";
import { log } from "@/lib/platform/log";
import { findCompany } from "./company";

export const timeZones: string[] = [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])];

/** The zone's name in `timeZones`, which can be a former one: Europe/Kiev for Europe/Kyiv. */
export function listedZone(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** The name under which `known` has that zone, if it has it. */
export function zoneAmong(known: string[], timeZone: string): string | undefined {
  if (known.includes(timeZone)) return timeZone;
  const wanted = listedZone(timeZone);
  return wanted && known.find((name) => listedZone(name) === wanted);
}

export async function zoneInDatabase(timeZone: string): Promise<string | undefined> {
  const rows = await db.$queryRaw<{ name: string }[]>`SELECT name FROM pg_timezone_names`;
  return zoneAmong(
    rows.map(({ name }) => name),
    timeZone,
  );
}

/** At a start: the data may have moved to a server that knows the zone by another name. */
export async function mendTimeZone(): Promise<void> {
  const company = await findCompany();
  if (!company) return;
  const timeZone = await zoneInDatabase(company.timeZone);
  if (!timeZone) log.error({ timeZone: company.timeZone }, "time zone unknown to the database");
  else if (timeZone !== company.timeZone) await db.company.updateMany({ data: { timeZone } });
}
