import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Facts } from "@/components/ui/facts";
import { Table } from "@/components/ui/table";
import { formatter } from "@/lib/formats/i18n/format";
import { withUnit } from "@/lib/formats/money/quantity";
import { Decimal } from "@/lib/formats/money/totals";
import type { Comparison, LineChange } from "@/lib/desk/quotes/queries/compare";
import { isWording, type DocumentLine } from "@/lib/desk/documents/quote-document";
import { pageWords } from "@/lib/entry/web/words";

const tones = { added: "good", removed: "bad", changed: "warn" } as const;

function Difference({ before, after }: { before: string; after: string }): ReactNode {
  if (before === after) return after;
  return (
    <>
      <del className="block text-xs text-muted">{before}</del>
      <ins className="font-medium no-underline">{after}</ins>
    </>
  );
}

export function RevisionComparison({ comparison }: { comparison: Comparison }): ReactNode {
  const { t, locale } = pageWords();
  const { before, after, lines, details } = comparison;
  const f = formatter(locale, after);
  const changed = lines.flatMap((line) =>
    line.change === "same" ? [] : { ...line, change: line.change },
  );
  const difference = new Decimal(after.totals.net).minus(before.totals.net);
  const cell = (text: (line: DocumentLine) => string) =>
    function Cell(row: LineChange): ReactNode {
      if (row.change === "removed") return <del className="text-muted">{text(row.before)}</del>;
      return <Difference before={text(row.before)} after={text(row.after)} />;
    };
  const description = cell((line) => line.description);
  const figure = (text: (line: DocumentLine) => string): ReturnType<typeof cell> =>
    cell((line) => (isWording(line) ? "" : text(line)));
  const noPrice = t("quotes.line.noPrice");
  return (
    <>
      <Card>
        <Facts
          items={[
            [t("quotes.revision", { revision: before.revision }), f.money(before.totals.net)],
            [t("quotes.revision", { revision: after.revision }), f.money(after.totals.net)],
            [t("quotes.compare.difference"), (difference.gt(0) ? "+" : "") + f.money(difference)],
          ]}
        />
      </Card>
      <Card
        flush
        title={t("quotes.line.title")}
        lead={t("quotes.compare.unchanged", { count: lines.length - changed.length })}
      >
        <Table
          label={t("quotes.line.title")}
          rows={changed}
          rowKey={({ key }) => key}
          empty={<Empty text={t("quotes.compare.sameLines")} />}
          columns={[
            {
              header: t("quotes.compare.change"),
              cell: ({ change }) => (
                <Badge tone={tones[change]}>{t(`quotes.compare.${change}`)}</Badge>
              ),
            },
            {
              header: t("quotes.line.description"),
              cell: (row) => (
                <div className="min-w-48 whitespace-pre-line">
                  <p>
                    <span className="code">{row.after.code}</span>
                    {row.driveName && <span className="text-muted">{` · ${row.driveName}`}</span>}
                  </p>
                  {description(row)}
                </div>
              ),
            },
            {
              header: t("quotes.line.quantity"),
              figure: true,
              cell: figure((line) => withUnit(f.number(line.quantity, 3), line.unit)),
            },
            {
              header: t("quotes.line.unitPrice"),
              figure: true,
              cell: figure(({ unitPrice }) => (unitPrice ? f.unitPrice(unitPrice) : noPrice)),
            },
            {
              header: t("quotes.line.discount"),
              figure: true,
              cell: figure((line) => f.percent(line.discountPct)),
            },
            {
              header: t("quotes.line.net"),
              figure: true,
              cell: figure(({ net }) => (net ? f.money(net) : noPrice)),
            },
          ]}
        />
      </Card>
      {details.length > 0 && (
        <Card flush title={t("quotes.compare.details")}>
          <Table
            label={t("quotes.compare.details")}
            rows={details}
            rowKey={({ name }) => name}
            columns={[
              { header: t("quotes.compare.item"), cell: ({ name }) => t(`quotes.field.${name}`) },
              ...(["before", "after"] as const).map((side) => ({
                header: t("quotes.revision", { revision: comparison[side].revision }),
                cell: (row: (typeof details)[number]) => (
                  <p className={`whitespace-pre-line ${side === "before" ? "text-muted" : ""}`}>
                    {row.name === "validUntil" ? f.day(row[side]) : row[side] || "—"}
                  </p>
                ),
              })),
            ]}
          />
        </Card>
      )}
    </>
  );
}
