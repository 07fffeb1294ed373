import type { Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import { found, UserError } from "@/lib/formats/errors";
import { accountLabels } from "./choose-account";
import type { AccountInput } from "./schema";
import { findTwins } from "./twins";

/** Creates the account, or changes the one with this id. Returns its id. */
export async function saveAccount(
  actor: Staff,
  { despiteTwin, ...data }: AccountInput & { despiteTwin?: boolean },
  id?: string,
): Promise<string> {
  const before = id ? found(await db.account.findUnique({ where: { id } })) : null;
  if (data.salespersonId) {
    found(await db.user.findUnique({ where: { id: data.salespersonId, accountId: null } }));
  }
  // Otherwise an account's discount would be a way round the manager's approval.
  const { approvalThresholdPct: threshold } = await getCompany();
  if (
    actor.role !== "manager" &&
    threshold.lt(data.discountPct) &&
    !before?.discountPct.eq(data.discountPct)
  ) {
    throw new UserError(
      "accounts.discountNeedsManager",
      { max: threshold.toNumber() },
      "discountPct",
    );
  }
  if (!despiteTwin && data.name !== before?.name) {
    const twins = (await findTwins(data.name)).filter((twin) => twin.id !== id);
    if (twins.length > 0)
      throw new UserError("accounts.twin", { names: accountLabels(twins) }, "despiteTwin");
  }
  const saving = id ? db.account.update({ where: { id }, data }) : db.account.create({ data });
  const account = await saving.catch(
    onDuplicate(new UserError("accounts.referenceTaken", {}, "reference")),
  );
  return account.id;
}
