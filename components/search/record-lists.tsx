import { MachineRow } from "@/components/machines/machine-row";
import type { ReactNode } from "react";
import { dotted, recordRows } from "@/components/home/record-rows";
import { ShortList } from "@/components/home/short-list";
import { QuoteStatusBadge } from "@/components/quotes/status-badge";
import { Row } from "@/components/ui/rows";
import type { Actor } from "@/lib/platform/auth/actor";
import { printedNetPrice } from "@/lib/formats/money/totals";
import type { Findings } from "@/lib/desk/search/search";
import { href } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { PriceBreaks } from "@/components/prices/price-breaks";
import { ToQuoteButton } from "./to-quote";

interface Props {
  actor: Actor;
  text: string;
  today: string;
  findings: Findings;
}

export function RecordLists({ actor, text, today, findings }: Props): ReactNode {
  const { t, f } = pageWords();
  const rows = recordRows(actor, { t, f }, today);
  const { machines, accounts, quotes, designs, articles, quoted, article } = findings;
  const all = (path: string, q = text): string => href(path, { q });
  return (
    <div className="grid items-start gap-6 empty:hidden lg:grid-cols-2">
      <ShortList
        title={t("common.nav.machines")}
        items={machines}
        all={all("/machines", article?.code.replaceAll(" ", ""))}
        row={(machine) => (
          <MachineRow key={machine.id} {...{ machine, today }} staff={actor.role !== "customer"} />
        )}
      />
      <ShortList
        title={t("search.quoted")}
        lead={quoted.length > 0 ? t("search.quotedLead") : undefined}
        items={quoted}
        length={quoted.length}
        empty={article && t("search.neverQuoted")}
        row={({ unitPrice, discountPct, quantity, ...quote }) => (
          <Row
            key={quote.lineId}
            href={`/quotes/${quote.id}`}
            title={quote.title}
            detail={dotted(actor.role !== "customer" && quote.accountName, quote.number)}
            aside={
              <>
                <span className="font-medium">
                  {f.number(quantity)}
                  {unitPrice &&
                    ` × ${f.unitPrice(printedNetPrice({ quantity, unitPrice, discountPct }))}`}
                </span>
                <QuoteStatusBadge status={quote.status} />
              </>
            }
          />
        )}
      />
      <ShortList
        title={t("common.nav.accounts")}
        items={accounts}
        all={all("/accounts")}
        row={({ id, name, reference }) => (
          <Row
            key={id}
            href={`/accounts/${id}`}
            title={name}
            aside={<span className="code text-muted">{reference}</span>}
          />
        )}
      />
      <ShortList
        title={t("common.nav.quotes")}
        items={quotes}
        all={all("/quotes")}
        row={rows.withStatus}
      />
      <ShortList
        title={t("common.nav.designs")}
        items={designs}
        all={all("/designs", article?.code.replaceAll(" ", ""))}
        row={rows.design}
      />
      <ShortList
        title={t("search.articles")}
        items={articles}
        all={all("/prices")}
        row={({ id, code, brand, description, prices }) => (
          <Row
            key={id}
            href={all("/search", code)}
            title={<span className="code">{code}</span>}
            detail={dotted(brand, description)}
            aside={
              <>
                <PriceBreaks prices={prices} />
                {actor.role !== "customer" && <ToQuoteButton id={id} code={code} />}
              </>
            }
          />
        )}
      />
    </div>
  );
}
