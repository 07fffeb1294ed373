import { noteDemand } from "@/lib/desk/catalogue/pricing/demand";
import { openCatalogue, type OpenCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { sizeDrive, type Drive, type Duty } from "@/lib/engine";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";

/** A customer always gets their own account's prices; staff get list prices with no account. */
export function catalogueFor(actor: Actor, accountId: string | undefined): Promise<OpenCatalogue> {
  return openCatalogue(accountScope(actor).accountId ?? accountId ?? null);
}

/** The drive for a duty that someone has just asked about. A part of it with no price is counted. */
export async function recommendDrive(
  actor: Actor,
  duty: Duty,
  { accountId, onlyPriced }: { accountId?: string; onlyPriced: boolean },
): Promise<Drive | undefined> {
  const { book, options } = await catalogueFor(actor, accountId);
  const { recommended } = sizeDrive({ ...duty, limit: 1 }, { ...options, onlyPriced });
  if (recommended) await noteDemand([recommended], book);
  return recommended;
}
