import { Plus } from "lucide";
import { QuoteStatusBadge } from "@/components/quotes/status-badge";
import { SelectionNote } from "@/components/reports/selection-note";
import { ButtonLink } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { List } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { listQuotes, readDays } from "@/lib/desk/quotes/queries/list-quotes";
import { statusesSeenBy } from "@/lib/desk/quotes/base/status";
import { readSelection, selectionSql } from "@/lib/desk/reports/selection";
import { listStaff } from "@/lib/desk/users/list-users";
import { page } from "@/lib/entry/web/page";
import { asId, href, oneOf } from "@/lib/formats/url";

export default page("signedIn", async ({ actor, t, f, query }) => {
  const staff = actor.role !== "customer";
  const statuses = statusesSeenBy(actor);
  const accountId = staff ? asId(query.account) : undefined;
  const selection = actor.role === "manager" ? await readSelection(actor, query) : undefined;
  // A figure's period is of the day that it counts by, which for an order is not the day sent.
  const { from, to } = selection?.scope ?? readDays(query);
  const [quotes, salespeople, account] = await Promise.all([
    listQuotes(actor, {
      q: query.q,
      page: query.page,
      accountId,
      status: oneOf(statuses, query.status),
      salespersonId: asId(query.salesperson),
      sent: selection ? {} : { from, to },
      counted: selection && selectionSql(selection),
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
      {selection && <SelectionNote selection={selection} />}
      <List
        label={t("common.nav.quotes")}
        path="/quotes"
        query={query}
        page={quotes}
        rowKey={({ id }) => id}
        filters={staff ? [statusFilter, salespersonFilter] : [statusFilter]}
        days={{ from, to, label: selection ? undefined : t("common.list.sentFrom") }}
        columns={[
          {
            header: t("quotes.quote"),
            cell: ({ id, title, number, revision, accountName, sentAt }) => (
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
                {sentAt && (
                  <p className="text-xs text-muted md:hidden">
                    {t("common.sentOn")} {f.date(new Date(sentAt))}
                  </p>
                )}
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
            header: t("common.sentOn"),
            cell: ({ sentAt, updatedAt }) =>
              sentAt ? (
                f.date(new Date(sentAt))
              ) : (
                <p className="text-xs text-muted">
                  {t("quotes.changed")}
                  <br />
                  {f.date(new Date(updatedAt))}
                </p>
              ),
            figure: true,
            secondary: true,
          },
          {
            header: t("quotes.field.validUntil"),
            cell: ({ validUntil, status }) =>
              validUntil && (status === "sent" || status === "expired") && f.day(validUntil),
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
