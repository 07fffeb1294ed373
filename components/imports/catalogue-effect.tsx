import type { ReactNode } from "react";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { ListField } from "@/components/prices/list-field";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import type { CatalogueEffect } from "@/lib/desk/catalogue/importing/plan-prices";
import { articleClasses } from "@/lib/desk/catalogue/importing/understood";
import type { ImportView } from "@/lib/desk/imports/records";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  effect: CatalogueEffect;
}

export function UnderstoodCounts({
  effect: { counts },
  applied,
  children,
}: Props & { applied: boolean; children: ReactNode }): ReactNode {
  const { t, f } = pageWords();
  return (
    <Card title={t("prices.understood.title")} lead={t("prices.understood.lead")}>
      <Facts
        items={articleClasses.map((name) => [t(`prices.filter.${name}`), f.number(counts[name])])}
      />
      {applied && (
        <p className="flex flex-wrap gap-x-5 gap-y-1">
          <Link
            href={counts.doubtful > 0 ? "/prices/links?only=doubtful" : "/prices/links"}
            className="link"
          >
            {t("prices.understood.review", { count: counts.doubtful })}
          </Link>
          <Link href="/prices/coverage" className="link">
            {t("prices.understood.coverage")}
          </Link>
        </p>
      )}
      {children}
    </Card>
  );
}

interface ListProps extends Props {
  job: ImportView;
  lists: { name: string }[];
  action: FormAction;
}

export function ListChoice({ job: { id, step }, effect, lists, action }: ListProps): ReactNode {
  const { t } = pageWords();
  const { list, listsUpdated } = effect;
  return (
    <div className="border-t border-line pt-3">
      <p className="pb-1 font-medium wrap-anywhere">
        {t("prices.understood.list", { list, listsUpdated })}
      </p>
      <Form action={action} values={{ id, step }} summary={t("prices.understood.otherList")}>
        <ListField lists={lists} />
        <Submit variant="secondary">{t("prices.understood.useList")}</Submit>
      </Form>
    </div>
  );
}

export function DoubtedRows({ effect: { doubted, counts } }: Props): ReactNode {
  if (doubted.length === 0) return null;
  const { t, f } = pageWords();
  const title = t("prices.filter.doubtful");
  const firstOf =
    doubted.length < counts.doubtful &&
    t("files.import.firstOf", { shown: doubted.length, total: counts.doubtful });
  return (
    <Card
      flush
      title={title}
      lead={[t("prices.understood.doubtedLead"), firstOf].filter(Boolean).join(" ")}
    >
      <Table
        label={title}
        rows={doubted}
        rowKey={({ row }) => String(row)}
        columns={[
          { header: t("files.import.row"), cell: ({ row }) => f.number(row), secondary: true },
          {
            header: t("files.fields.code"),
            cell: ({ code }) => <span className="code">{code}</span>,
          },
          {
            header: t("files.fields.description"),
            cell: ({ description }) => <span className="line-clamp-2">{description}</span>,
            secondary: true,
          },
          {
            header: t("prices.links.doubt"),
            cell: ({ doubt }) => t(`designations.doubt.${doubt}`),
          },
          {
            header: t("prices.links.guess"),
            cell: ({ guess }) => <span className="code">{guess}</span>,
            secondary: true,
          },
        ]}
      />
    </Card>
  );
}
