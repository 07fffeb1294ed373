import type { ReactNode } from "react";
import { pickLabels, pickNames } from "@/lib/desk/documents/choice-words";
import { alternatives, pickNet } from "@/lib/desk/documents/choices";
import { orderItems, type OrderItem } from "@/lib/desk/documents/order-items";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { pageWords } from "@/lib/entry/web/words";
import { formatter } from "@/lib/formats/i18n/format";
import { given } from "@/lib/formats/paper/paper";
import { OrderBoxes } from "./order-boxes";

/** For a form that accepts a quote: what `orderForm` reads as `pick` and `count`. */
export function OrderFields({
  document,
  staff = false,
}: {
  document: QuoteDocument;
  staff?: boolean;
}): ReactNode {
  const { version, picks = [], lines, totals, rebateFrom, currency, timeZone } = document;
  const { t, locale } = pageWords();
  const f = formatter(locale, document);
  const [labels, names] = [pickLabels(picks, { t }), pickNames(document, { f })];
  const groups = [...alternatives(picks)];
  const options = picks.flatMap(({ choice }, index) => (choice === null ? index : []));
  const pickOf = new Map(
    picks.flatMap((pick, index) => pick.lines.map((at) => [at, labels[index]])),
  );
  const hintOf = ({ key, detail, holdsFrom }: OrderItem): string =>
    given([
      pickOf.get(key),
      detail,
      holdsFrom > 1 && t("ordering.part.holdsFrom", { from: holdsFrom }),
    ]).join(" · ");
  const items = document.wholeOrder && !staff ? [] : orderItems(document, staff);
  const charged = !staff && lines.some(({ kind }) => kind === "carriage" || kind === "fee");
  return (
    <OrderBoxes
      quote={{
        ...{ version, picks: document.picks, totals, rebateFrom },
        lines: lines.map(({ kind, quantity, unitPrice, discountPct, net, holdsFrom }) => ({
          kind,
          quantity,
          unitPrice,
          discountPct,
          net,
          holdsFrom,
        })),
      }}
      items={items.map((item) => ({ ...item, hint: hintOf(item) }))}
      picks={picks.map((pick, index) => ({
        label: labels[index]!,
        name: names[index]!,
        amount: f.money(pickNet(pick, lines)),
      }))}
      groups={[
        ...groups.map(([choice, indexes]) => ({
          legend: t("quotes.choices.choose", { choice, count: groups.length }),
          choice,
          indexes,
        })),
        ...(options.length > 0 ? [{ legend: t("quotes.choices.options"), indexes: options }] : []),
      ]}
      words={{
        total: t("quotes.choices.total"),
        inPart: t("ordering.part.title"),
        inPartLead: given([
          t("ordering.part.lead"),
          charged && t("ordering.part.charges"),
          rebateFrom && t("ordering.part.rebateFrom", { from: f.money(rebateFrom) }),
        ]).join(" "),
        short: t(staff ? "ordering.part.shortStaff" : "ordering.part.short"),
      }}
      regional={{ locale, currency, timeZone }}
    />
  );
}
