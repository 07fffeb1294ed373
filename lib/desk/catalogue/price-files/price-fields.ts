export const priceFields = [
  "code",
  "price",
  "description",
  "minQuantity",
  "cost",
  "erpItem",
  "leadTimeDays",
  "brand",
  "family",
  "stock",
  "per",
  "unit",
  "currency",
  "discountPct",
] as const;
export type PriceField = (typeof priceFields)[number];
