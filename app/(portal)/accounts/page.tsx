import { Plus } from "lucide";
import { ButtonLink } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { List } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import { listAccounts } from "@/lib/desk/accounts/list-accounts";
import { listStaff } from "@/lib/desk/users/list-users";
import { page } from "@/lib/entry/web/page";
import { asId } from "@/lib/formats/url";

export default page("staff", async ({ actor, t, f, query }) => {
  const [accounts, staff] = await Promise.all([
    listAccounts(actor, { ...query, salespersonId: asId(query.salesperson) }),
    listStaff(actor),
  ]);
  return (
    <>
      <PageHeader title={t("common.nav.accounts")}>
        {actor.role === "manager" && (
          <ButtonLink href="/accounts/import">{t("accounts.import")}</ButtonLink>
        )}
        <ButtonLink href="/accounts/new" variant="primary">
          <Icon of={Plus} />
          {t("accounts.new")}
        </ButtonLink>
      </PageHeader>
      <List
        label={t("common.nav.accounts")}
        path="/accounts"
        query={query}
        page={accounts}
        rowKey={(account) => account.id}
        filters={[
          {
            name: "salesperson",
            label: t("common.salesperson"),
            options: [
              { value: "", label: t("common.allSalespeople") },
              ...staff.map(({ id, name }) => ({ value: id, label: name })),
            ],
          },
        ]}
        columns={[
          {
            header: t("common.name"),
            cell: ({ id, name }) => (
              <Link href={`/accounts/${id}`} className="link">
                {name}
              </Link>
            ),
          },
          {
            header: t("accounts.reference"),
            cell: ({ reference }) => <span className="code">{reference}</span>,
          },
          {
            header: t("accounts.address.city"),
            cell: (row) => row.addresses[0]?.city,
            secondary: true,
          },
          {
            header: t("common.salesperson"),
            cell: (row) => row.salesperson?.name,
            secondary: true,
          },
          {
            header: t("accounts.discount"),
            cell: (row) => f.percent(row.discountPct),
            figure: true,
            secondary: true,
          },
        ]}
        empty={<Empty text={t("accounts.empty")} />}
      />
    </>
  );
});
