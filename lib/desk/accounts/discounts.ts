import { getCompany } from "@/lib/desk/company/company";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found, UserError } from "@/lib/formats/errors";
import type { DiscountChange } from "./discount-schema";

/** Sets or removes discounts by kind or family, all or none. Those not named stay. */
export function saveDiscounts(
  actor: Staff,
  accountId: string,
  changes: DiscountChange[],
): Promise<void> {
  return db.$transaction(async (tx) => {
    const account = found(
      await tx.account.findUnique({ where: { id: accountId }, include: { discounts: true } }),
    );
    const { approvalThresholdPct: threshold } = await getCompany(tx);
    const kinds = account.discounts.filter(({ scope }) => scope === "kind");
    for (const { scope, key, discountPct, field } of changes) {
      const before = account.discounts.find((one) => one.scope === scope && one.key === key);
      if (discountPct === null ? !before : before?.discountPct.eq(discountPct)) continue;
      // Removing a discount grants those that it came before.
      const behind = [account, ...(scope === "family" ? kinds : [])].map((one) => one.discountPct);
      const granted = discountPct === null ? behind : [discountPct];
      if (actor.role !== "manager" && granted.some((pct) => threshold.lt(pct))) {
        const refusal = discountPct === null ? "discounts.uncovers" : "discountNeedsManager";
        throw new UserError(`accounts.${refusal}`, { max: threshold.toNumber() }, field);
      }
      const id = { accountId, scope, key };
      if (discountPct === null) await tx.accountDiscount.deleteMany({ where: id });
      else {
        await tx.accountDiscount.upsert({
          where: { accountId_scope_key: id },
          create: { ...id, discountPct },
          update: { discountPct },
        });
      }
    }
  });
}
