import type { BatchRequest } from "@/lib/desk/orders/batches";
import type { Words } from "@/lib/formats/i18n/words";

/** What a batch was asked to hold, in one line. */
export function describeRequest(request: BatchRequest, { t, f }: Omit<Words, "locale">): string {
  const { source, grouping, from, to, accountName, salespersonName } = request;
  return [
    t(source === "waiting" ? "orders.newOrders" : `orders.source.${source}`),
    t(`orders.grouping.${grouping}`),
    from && t("orders.since", { day: f.day(from) }),
    to && t("orders.until", { day: f.day(to) }),
    accountName,
    salespersonName,
  ]
    .filter(Boolean)
    .join(" · ");
}
