import { Upload } from "lucide";
import { deleteNetPrice, submitNetPrice } from "@/app/(portal)/prices/actions";
import { Input } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { ExportLinks } from "@/components/prices/export-links";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { List } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { listNetPrices } from "@/lib/desk/catalogue/editing/net-prices";
import { page } from "@/lib/entry/web/page";

export default page("staff", async ({ actor, t, f, query, params: { id } }) => {
  const [account, prices] = await Promise.all([
    getAccount(actor, id),
    listNetPrices(actor, id, query),
  ]);
  const manager = actor.role === "manager";
  const path = `/accounts/${id}/prices`;
  return (
    <>
      <PageHeader
        title={t("accounts.netPrices")}
        lead={t("prices.net.lead", { discount: f.percent(account.discountPct) })}
        back={{ href: `/accounts/${id}`, label: account.name }}
      >
        {manager && (
          <ButtonLink href={`${path}/import`}>
            <Icon of={Upload} />
            {t("files.import.kinds.netPrices.title")}
          </ButtonLink>
        )}
      </PageHeader>
      {manager && (
        <Card title={t("prices.net.set")}>
          <Form
            action={submitNetPrice}
            values={{ accountId: id }}
            className="flex flex-wrap items-start gap-4"
          >
            <Input
              name="code"
              label={t("files.fields.code")}
              className="grow basis-40 sm:max-w-xs"
              required
            />
            <Input
              name="unitPrice"
              label={t("prices.net.price")}
              inputMode="decimal"
              className="grow basis-28 sm:max-w-48"
              required
            />
            <div className="sm:pt-6">
              <Submit>{t("common.save")}</Submit>
            </div>
          </Form>
        </Card>
      )}
      <List
        label={t("accounts.netPrices")}
        path={path}
        query={query}
        page={prices}
        rowKey={({ code }) => code}
        columns={[
          {
            header: t("files.fields.code"),
            cell: ({ code }) => <span className="code">{code}</span>,
          },
          {
            header: t("files.fields.description"),
            cell: (row) => <span className="line-clamp-2">{row.description}</span>,
            secondary: true,
          },
          {
            header: t("prices.net.listPrice"),
            cell: ({ listPrice }) =>
              listPrice ? (
                f.unitPrice(listPrice)
              ) : (
                <span className="text-muted">{t("prices.net.notListed")}</span>
              ),
            figure: true,
            secondary: true,
          },
          {
            header: t("prices.net.price"),
            cell: (row) => <span className="font-medium">{f.unitPrice(row.unitPrice)}</span>,
            figure: true,
          },
          manager && {
            header: t("common.actions"),
            controls: true,
            cell: ({ code }) => (
              <ActionButton
                action={deleteNetPrice}
                values={{ accountId: id, code }}
                variant="quiet"
                label={t("common.removeNamed", { name: code })}
              >
                {t("common.remove")}
              </ActionButton>
            ),
          },
        ]}
        empty={<Empty text={t("prices.net.empty")} />}
      />
      {manager && prices.items.length > 0 && <ExportLinks path={`${path}/export`} />}
    </>
  );
});
