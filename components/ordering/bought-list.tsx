import { Repeat } from "lucide";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { List } from "@/components/ui/list";
import { lineName } from "@/lib/desk/quotes/lines/lines";
import { listBought, type Bought } from "@/lib/desk/quotes/reorder/purchases";
import { pageWords } from "@/lib/entry/web/words";
import { withUnit } from "@/lib/formats/money/quantity";
import { printedNetPrice } from "@/lib/formats/money/totals";
import { given } from "@/lib/formats/paper/paper";
import type { Query } from "@/lib/formats/url";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  actor: Actor;
  accountId: string;
  path: string;
  query: Query;
  action: FormAction;
}

/** Everything that an account has bought, to tick and have again in its last quantity. */
export async function BoughtList({
  actor,
  accountId,
  path,
  query,
  action,
}: Props): Promise<ReactNode> {
  const { t, f } = pageWords();
  const page = await listBought(actor, accountId, query);
  const article = (row: Bought): ReactNode => (
    <Checkbox
      name={`line.${row.lineId}`}
      label={lineName(row)}
      hint={given([row.brand, row.part !== row.code && row.part && row.code, row.description]).join(
        " · ",
      )}
      className="[&_span]:font-mono [&_span]:font-medium [&>div]:line-clamp-1 [&>div]:pl-6"
    />
  );
  const form = (table: ReactNode): ReactNode => (
    <Form action={action} values={{ accountId }} className="flex flex-col">
      {table}
      <div className="bottom-0 border-t border-line bg-white p-3 [form:has(:checked)_&]:sticky">
        <Submit variant={actor.role === "customer" ? "secondary" : "primary"}>
          <Icon of={Repeat} />
          {t(actor.role === "customer" ? "ordering.bought.add" : "ordering.bought.quote")}
        </Submit>
      </div>
    </Form>
  );
  return (
    <List
      {...{ path, query, page }}
      label={t("ordering.bought.title")}
      rowKey={({ lineId }) => lineId}
      around={page.items.length > 0 ? form : undefined}
      columns={[
        { header: t("prices.article"), cell: article },
        {
          header: t("ordering.bought.last"),
          cell: ({ quoteId, orderedAt }) => (
            <Link href={`/quotes/${quoteId}`} className="link font-normal">
              {f.date(new Date(orderedAt))}
            </Link>
          ),
          figure: true,
          secondary: true,
        },
        {
          header: t("quotes.line.quantity"),
          cell: (row) => withUnit(f.number(row.quantity, 3), row.unit),
          figure: true,
        },
        {
          header: t("ordering.bought.paid"),
          cell: (row) => f.unitPrice(printedNetPrice(row)),
          figure: true,
          secondary: true,
        },
        {
          header: t("ordering.bought.today"),
          cell: ({ todaysPrice }) =>
            todaysPrice ? f.unitPrice(todaysPrice) : t("prices.onRequest"),
          figure: true,
        },
      ]}
      empty={<Empty text={t("ordering.bought.empty")} />}
    />
  );
}
