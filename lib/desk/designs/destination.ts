import { chooseAccount } from "@/lib/desk/accounts/choose-account";
import type { Actor } from "@/lib/platform/auth/actor";
import { UserError } from "@/lib/formats/errors";
import { getDesign } from "./get-design";

/** A customer's own account; else the one typed; else that of the design it was made from. */
export async function accountToSaveTo(
  actor: Actor,
  typed: string,
  fromDesignId?: string,
): Promise<string> {
  if (actor.role === "customer") return actor.accountId;
  if (typed) return chooseAccount(actor, typed);
  if (fromDesignId) return (await getDesign(actor, fromDesignId)).account.id;
  throw new UserError("designs.errors.noAccount", {}, "account");
}
