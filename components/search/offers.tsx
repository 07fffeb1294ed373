import type { ReactNode } from "react";
import { PriceBreaks } from "@/components/prices/price-breaks";
import { Table } from "@/components/ui/table";
import type { FoundOffer } from "@/lib/desk/search/describe-code";
import { pageWords } from "@/lib/entry/web/words";
import { stockText } from "./stock-text";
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
          cell: (offer) => stockText(offer, words),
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
