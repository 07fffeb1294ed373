import type { ReactNode } from "react";
import { availability } from "@/components/prices/availability";
import { PriceBreaks } from "@/components/prices/price-breaks";
import { Table } from "@/components/ui/table";
import { availabilityText } from "@/lib/desk/documents/quote-table";
import type { FoundOffer } from "@/lib/desk/search/describe-code";
import { pageWords } from "@/lib/entry/web/words";
import { ToQuoteButton } from "./to-quote";

/** Every article that is sold for a part. */
export function Offers({ offers }: { offers: FoundOffer[] }): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  return (
    <Table
      label={t("search.offers")}
      rows={offers}
      rowKey={({ id }) => String(id)}
      columns={[
        { header: t("prices.article"), cell: ({ code }) => <span className="code">{code}</span> },
        offers.some(({ brand }) => brand) && {
          header: t("files.fields.brand"),
          cell: ({ brand }) => brand,
        },
        {
          header: t("files.fields.description"),
          cell: ({ description }) => <span className="line-clamp-2">{description}</span>,
          secondary: true,
        },
        offers.some(({ internal }) => internal?.erpItem) && {
          header: t("files.fields.erpItem"),
          cell: ({ internal }) => <span className="code">{internal?.erpItem}</span>,
          secondary: true,
        },
        {
          header: t("prices.availability"),
          cell: ({ internal, inStock, leadTimeDays }) =>
            internal || inStock === null
              ? availability(t, { stock: internal?.stock, leadTimeDays })
              : availabilityText(
                  {
                    inStock: inStock ? "all" : "none",
                    leadTimeDays: leadTimeDays || null,
                    asOf: null,
                  },
                  words,
                ),
          figure: true,
          secondary: offers.some(({ internal }) => internal),
        },
        offers.some(({ internal }) => internal?.unitCost) && {
          header: t("files.fields.cost"),
          cell: ({ internal }) => internal?.unitCost && f.unitPrice(internal.unitCost),
          figure: true,
          secondary: true,
        },
        {
          header: t("files.fields.price"),
          cell: ({ internal, price }) => (
            <PriceBreaks prices={internal?.prices ?? [{ minQuantity: 1, unitPrice: price }]} />
          ),
          figure: true,
        },
        {
          header: t("common.actions"),
          cell: ({ id, code, internal }) => (
            <ToQuoteButton {...{ id, code }} staff={Boolean(internal)} />
          ),
          controls: true,
        },
      ]}
    />
  );
}
