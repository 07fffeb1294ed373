import { Download, Plus } from "lucide";
import { DueMark } from "@/components/machines/due-mark";
import { LabelMenu } from "@/components/machines/label-menu";
import { ButtonLink } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { List, type Filter } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import { getCompany } from "@/lib/desk/company/company";
import { listMachines, machineViews } from "@/lib/desk/machines/list-machines";
import { listSites } from "@/lib/desk/machines/sites";
import { pick } from "@/lib/desk/sizing/address";
import { loadPurpose } from "@/lib/desk/sizing-to-quote/purpose";
import { page } from "@/lib/entry/web/page";
import { dayIn } from "@/lib/formats/days";
import { given } from "@/lib/formats/paper/paper";
import { asId, href } from "@/lib/formats/url";

export default page("signedIn", async ({ actor, t, query }) => {
  const staff = actor.role !== "customer";
  const accountId = staff ? asId(query.account) : actor.accountId;
  const today = dayIn((await getCompany()).timeZone, new Date());
  const [machines, sites, { account }] = await Promise.all([
    listMachines(actor, query, today),
    accountId ? listSites(actor, accountId) : [],
    loadPurpose(actor, { account: query.account }),
  ]);
  const selection = pick(query, ["account", "site", "show", "survey", "q"]);
  const filters = given<Filter>([
    sites.length > 1 && {
      name: "site",
      label: t("machines.site.title"),
      options: [
        { value: "", label: t("machines.site.all") },
        ...sites.map(({ id, name }) => ({ value: id, label: name || t("machines.site.unnamed") })),
      ],
    },
    {
      name: "show",
      label: t("common.status"),
      options: [
        { value: "", label: t("machines.all") },
        ...machineViews.map((value) => ({ value, label: t(`machines.${value}.title`) })),
      ],
    },
  ]);
  return (
    <>
      <PageHeader
        title={account ? t("machines.ofAccount", { name: account.name }) : t("common.nav.machines")}
        back={account && { href: `/accounts/${account.id}`, label: account.name }}
      >
        {machines.items.length > 0 && (
          <>
            <LabelMenu query={selection} />
            <ButtonLink href={href("/machines/export", selection)} file>
              <Icon of={Download} />
              {t("machines.export")}
            </ButtonLink>
          </>
        )}
        <ButtonLink href={href("/machines/new", { account: account?.id })} variant="primary">
          <Icon of={Plus} />
          {t("machines.new")}
        </ButtonLink>
      </PageHeader>
      <List
        {...{ query, filters }}
        label={t("common.nav.machines")}
        path="/machines"
        page={machines}
        rowKey={({ id }) => id}
        columns={[
          {
            header: t("machines.machine"),
            cell: ({ id, tag, name, siteName }) => (
              <>
                <Link href={`/machines/${id}`} className="link wrap-anywhere">
                  {tag}
                </Link>
                <p className="text-xs text-muted">
                  {siteName && (
                    <span className="md:hidden">{`${siteName}${name ? " · " : ""}`}</span>
                  )}
                  {name}
                </p>
              </>
            ),
          },
          !accountId && {
            header: t("common.account"),
            cell: (row) => row.accountName,
            secondary: true,
          },
          {
            header: t("machines.site.title"),
            cell: ({ siteId, siteName }) => (
              <Link href={`/machines/sites/${siteId}`} className="link font-normal">
                {siteName || t("machines.site.unnamed")}
              </Link>
            ),
            secondary: true,
          },
          {
            header: t("machines.beltsField"),
            cell: (row) => (
              <>
                <p className="font-mono font-medium">{row.belts.join(", ")}</p>
                <DueMark {...row} today={today} />
              </>
            ),
          },
        ]}
        empty={
          <Empty text={t(staff ? "machines.emptyStaff" : "machines.empty")}>
            {staff && (
              <ButtonLink href={href("/enquiries", { account: account?.id })}>
                {t("machines.import")}
              </ButtonLink>
            )}
          </Empty>
        }
      />
    </>
  );
});
