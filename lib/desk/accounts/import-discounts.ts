import type { AccountDiscount } from "@/lib/platform/database/generated/client";
import type { DiscountScope } from "@/lib/platform/database/generated/enums";
import { discountKinds, type DiscountKind } from "./discount-schema";
import type { AccountReader } from "./import-families";
import { readDiscount, type AccountValues } from "./import-row";

export interface RowDiscount {
  scope: DiscountScope;
  key: string;
  discountPct: string;
  /** Empty if the account has none. */
  storedPct: string;
}

export function storedPct(stored: AccountDiscount[], scope: DiscountScope, key: string): string {
  return stored.find((one) => one.scope === scope && one.key === key)?.discountPct.toFixed() ?? "";
}

/** The discounts by kind or family that a row gives, and that the account does not already have. */
export function newDiscounts(
  reader: AccountReader,
  row: Pick<AccountValues, `${DiscountKind}DiscountPct`>,
  families: string[],
  stored: AccountDiscount[] = [],
): RowDiscount[] {
  return [
    ...discountKinds.map((key) => ({
      scope: "kind" as const,
      key,
      discountPct: row[`${key}DiscountPct`],
    })),
    ...families.map((key) => ({
      scope: "family" as const,
      key,
      discountPct: readDiscount(reader, `family:${key}`),
    })),
  ]
    .map((one) => ({ ...one, storedPct: storedPct(stored, one.scope, one.key) }))
    .filter((one) => one.discountPct !== "" && one.discountPct !== one.storedPct);
}

/** The families' discounts as one value of the preview: `CT1 35% · PL2 20%`. */
export function familiesText(
  discounts: RowDiscount[],
  side: "discountPct" | "storedPct",
  percent: (value: string) => string,
): string {
  return discounts
    .filter((one) => one.scope === "family" && one[side] !== "")
    .map((one) => `${one.key} ${percent(one[side])}`)
    .join(" · ");
}
