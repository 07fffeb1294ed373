import type { Manager, Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found, UserError } from "@/lib/formats/errors";
import { endAccess } from "./reach";

export interface UserChange {
  name: string;
  /** Customers keep their role: it is tied to their account. */
  role?: Staff["role"];
  active: boolean;
}

export async function changeUser(_actor: Manager, id: string, change: UserChange): Promise<void> {
  await db.$transaction(async (tx) => {
    // One change at a time, or two managers could each remove the other.
    await tx.$executeRaw`SELECT 1 FROM "Company" FOR NO KEY UPDATE`;
    const user = found(await tx.user.findUnique({ where: { id } }));
    const role = user.role === "customer" ? user.role : change.role;
    await tx.user.update({ where: { id }, data: { ...change, role } });
    const managers = await tx.user.count({
      where: { role: "manager", active: true, passwordHash: { not: null } },
    });
    if (managers === 0 && user.role === "manager") throw new UserError("users.lastManager");
    if (!change.active) await endAccess(tx, id);
  });
}
