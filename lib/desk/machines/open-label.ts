import { companyDay, standingEvents } from "@/lib/desk/machine-log/log";
import { isoDay } from "@/lib/formats/days";
import { found } from "@/lib/formats/errors";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { networkOf } from "@/lib/platform/auth/network";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/database/client";
import { loadMachines, type FullMachine } from "./find-machine";

const visits = rateLimit("label", 300, 600);

/** What can be done from one label without signing in. */
export const labelUses = rateLimit("label-use", 10, 3600);

export const labelPath = ({ labelToken }: Pick<FullMachine, "labelToken">): string =>
  `/m/${labelToken}`;

export const labelUrl = (machine: FullMachine): string => config().appUrl + labelPath(machine);

/** A label, and who holds it. Someone signed in to another account is nobody here. */
export interface Scan {
  machine: FullMachine;
  actor: Actor | undefined;
}

/** Counts the visit, right or wrong, and changes nothing else. */
export async function openLabel(
  token: string,
  address: string,
  actor: Actor | null,
): Promise<Scan> {
  await visits.enforce(networkOf(address));
  const machine = found(
    /^[\w-]{22}$/.test(token) ? (await loadMachines(db, { labelToken: token }))[0] : undefined,
  );
  const own = actor && (accountScope(actor).accountId ?? machine.accountId) === machine.accountId;
  return { machine, actor: own ? actor : undefined };
}

const recentDays = 7;

export interface LabelNews {
  /** The last request or order, if it is recent: a second fitter need not ask again. */
  pending: { kind: "asked" | "ordered"; day: string } | undefined;
  changedToday: boolean;
}

export async function getLabelNews({ id }: FullMachine, now = new Date()): Promise<LabelNews> {
  const today = await companyDay(db, now);
  const events = await db.machineEvent.findMany({
    where: {
      machineId: id,
      day: { gte: new Date(today.getTime() - recentDays * 86_400_000) },
      ...standingEvents,
    },
    orderBy: { id: "desc" },
  });
  const last = events.find(({ kind }) => kind === "asked" || kind === "ordered");
  return {
    pending: last && { kind: last.kind as "asked" | "ordered", day: isoDay(last.day) },
    changedToday: events.some(({ kind, day }) => kind === "changed" && day >= today),
  };
}
