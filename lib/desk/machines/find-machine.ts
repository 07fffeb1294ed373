import { randomBytes } from "node:crypto";
import { found } from "@/lib/formats/errors";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Machine, Prisma, Site } from "@/lib/platform/database/generated/client";
import { toFitted, type Fitted } from "./calculation";

export interface FullMachine extends Machine {
  site: Site;
  /** Those fitted now. */
  drives: Fitted[];
}

const include = {
  site: true,
  drives: {
    where: { removedAt: null },
    orderBy: [{ name: "asc" }, { fittedAt: "asc" }, { id: "asc" }],
  },
} satisfies Prisma.MachineInclude;

/** By site, then by tag. */
export async function loadMachines(
  tx: Transaction,
  where: Prisma.MachineWhereInput,
  take?: number,
): Promise<FullMachine[]> {
  const rows = await tx.machine.findMany({
    where,
    include,
    take,
    orderBy: [{ accountId: "asc" }, { search: "asc" }],
  });
  return rows.map((row) => ({ ...row, drives: row.drives.map(toFitted) }));
}

export async function getOwnMachine(
  actor: Actor,
  id: string,
  tx: Transaction = db,
): Promise<FullMachine> {
  return found((await loadMachines(tx, { id, ...accountScope(actor) }))[0]);
}

/** One change at a time to an account's machines, so that no tag or site is made twice. */
export async function lockMachines(tx: Transaction, accountId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${`machines ${accountId}`}))`;
}

export async function lockMachine(tx: Transaction, actor: Actor, id: string): Promise<FullMachine> {
  await lockMachines(tx, (await getOwnMachine(actor, id, tx)).accountId);
  return getOwnMachine(actor, id, tx);
}

/** `M-01`, `m 01` and `M01` are one tag. `P1.10` and `P11.0` are two. */
export function keyOf(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (
    plain.replace(/[^\p{L}\d]+/gu, (gap, at: number) =>
      /\d/.test(plain[at - 1] ?? "") && /\d/.test(plain[at + gap.length] ?? "") ? "." : "",
    ) || plain
  );
}

/** 128 bits, which keeps the QR code coarse enough for a dirty label. */
export function newLabel(now: Date): Pick<Machine, "labelToken" | "labelAt"> {
  return { labelToken: randomBytes(16).toString("base64url"), labelAt: now };
}

/** "Belley · M-01 · Exhaust fan". */
export function machineTitle({
  site,
  tag,
  name,
}: Pick<Machine, "tag" | "name"> & { site: { name: string } }): string {
  return [site.name, tag, name !== tag && name].filter(Boolean).join(" · ");
}
