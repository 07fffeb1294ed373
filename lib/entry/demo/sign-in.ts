import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/database/client";
import { found, NotFoundError } from "@/lib/formats/errors";
import { liveLinks } from "@/lib/desk/quotes/delivery/quote-links";
import { linkedTitle } from "./quote-list";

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

/** The link of the sample quote that offers a choice, for as long as it has one. */
export async function demoLink(): Promise<string | undefined> {
  if (!config().demo) return undefined;
  const quote = await db.quote.findFirst({
    where: { title: linkedTitle, revision: 1 },
    orderBy: { createdAt: "asc" },
  });
  const url = quote && (await liveLinks(db, quote.id, new Date()))[0]?.url;
  return url ? url.slice(config().appUrl.length) : undefined;
}
