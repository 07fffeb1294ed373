import { Plus } from "lucide";
import { QuoteStatusBadge } from "@/components/quotes/status-badge";
import { ButtonLink } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { List } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { listQuotes } from "@/lib/desk/quotes/queries/list-quotes";
import { statusesSeenBy } from "@/lib/desk/quotes/base/status";
import { listStaff } from "@/lib/desk/users/list-users";
import { page } from "@/lib/entry/web/page";
import { asId, href, oneOf } from "@/lib/formats/url";

export default page("signedIn", async ({ actor, t, f, query }) => {
  const staff = actor.role !== "customer";
  const statuses = statusesSeenBy(actor);
  const accountId = staff ? asId(query.account) : undefined;
  const [quotes, salespeople, account] = await Promise.all([
    listQuotes(actor, {
      ...query,
      accountId,
      status: oneOf(statuses, query.status),
      salespersonId: asId(query.salesperson),
    }),
    staff ? listStaff(actor) : [],
    staff && accountId ? getAccount(actor, accountId) : undefined,
  ]);
  const statusFilter = {
    name: "status",
    label: t("common.status"),
    options: [
      { value: "", label: t("common.allStatuses") },
      ...statuses.map((value) => ({ value, label: t(`quotes.status.${value}`) })),
    ],
  };
  const salespersonFilter = {
    name: "salesperson",
    label: t("common.salesperson"),
    options: [
      { value: "", label: t("common.allSalespeople") },
      ...salespeople.map(({ id, name }) => ({ value: id, label: name })),
    ],
  };
  return (
    <>
      <PageHeader
        title={account ? t("quotes.ofAccount", { name: account.name }) : t("common.nav.quotes")}
        back={account && { href: `/accounts/${account.id}`, label: account.name }}
      >
        {staff && (
          <ButtonLink href={href("/quotes/new", { account: accountId })} variant="primary">
            <Icon of={Plus} />
            {t("quotes.new")}
          </ButtonLink>
        )}
      </PageHeader>
      <List
        label={t("common.nav.quotes")}
        path="/quotes"
        query={query}
        page={quotes}
        rowKey={({ id }) => id}
        filters={staff ? [statusFilter, salespersonFilter] : [statusFilter]}
        columns={[
          {
            header: t("quotes.quote"),
            cell: ({ id, title, number, revision, accountName }) => (
              <>
                <Link href={`/quotes/${id}`} className="link wrap-anywhere">
                  {title}
                </Link>
                {number && (
                  <p className="text-xs text-muted tabular-nums">
                    {t("quotes.name", { number, revision })}
                  </p>
                )}
                {staff && <p className="text-xs text-muted md:hidden">{accountName}</p>}
              </>
            ),
          },
          staff &&
            !account && {
              header: t("common.account"),
              cell: (row) => row.accountName,
              secondary: true,
            },
          {
            header: t("common.status"),
            cell: ({ status }) => <QuoteStatusBadge status={status} />,
            secondary: true,
          },
          { header: t("common.salesperson"), cell: (row) => row.ownerName, secondary: true },
          {
            header: t("quotes.field.validUntil"),
            cell: ({ validUntil, status }) =>
              validUntil && (status === "sent" || status === "expired") && f.day(validUntil),
            figure: true,
            secondary: true,
          },
          {
            header: t("quotes.changed"),
            cell: (row) => f.date(new Date(row.updatedAt)),
            figure: true,
            secondary: true,
          },
          {
            header: t("quotes.totals.net"),
            cell: ({ netTotal, status }) => (
              <>
                <p className="font-medium">{f.money(netTotal)}</p>
                <p className="md:hidden">
                  <QuoteStatusBadge status={status} />
                </p>
              </>
            ),
            figure: true,
          },
        ]}
        empty={
          <Empty text={t(staff ? "quotes.empty" : "quotes.emptyCustomer")}>
            <ButtonLink href="/size">{t("common.nav.size")}</ButtonLink>
          </Empty>
        }
      />
    </>
  );
});
