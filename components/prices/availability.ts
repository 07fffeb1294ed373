import type { Translate } from "@/lib/formats/i18n/translator";

interface Available {
  stock?: number | null;
  leadTimeDays: number | null;
}

/** The stock when the list gives some, else the lead time. */
export function availability(t: Translate, { stock = null, leadTimeDays }: Available): string {
  return [
    stock !== null && t("prices.stock", { stock }),
    !stock && leadTimeDays !== null && t("prices.leadTime", { days: leadTimeDays }),
  ]
    .filter(Boolean)
    .join(" · ");
}
