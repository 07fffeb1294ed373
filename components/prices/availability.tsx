import type { ReactNode } from "react";
import { view } from "@/lib/entry/web/view";

interface Props {
  stock?: number | null;
  leadTimeDays: number | null;
}

/** The stock when the list gives some, else the lead time. */
export async function Availability({ stock = null, leadTimeDays }: Props): Promise<ReactNode> {
  const { t } = await view();
  return [
    stock !== null && t("prices.stock", { stock }),
    !stock && leadTimeDays !== null && t("prices.leadTime", { days: leadTimeDays }),
  ]
    .filter(Boolean)
    .join(" · ");
}
