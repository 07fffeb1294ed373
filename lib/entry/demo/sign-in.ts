import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/database/client";
import { found, NotFoundError } from "@/lib/formats/errors";

export const demoRoles = ["sales", "customer", "manager"] as const;
type DemoRole = (typeof demoRoles)[number];

export function demoEmail(role: DemoRole): string {
  return `${role}@example.com`;
}

/** Sign-in without a password exists only in the demo. */
export async function demoUserId(role: DemoRole): Promise<string> {
  if (!config().demo) throw new NotFoundError();
  return found(await db.user.findUnique({ where: { email: demoEmail(role), active: true } })).id;
}
