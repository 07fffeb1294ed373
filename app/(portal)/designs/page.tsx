import { Plus } from "lucide";
import { PartCodes } from "@/components/designs/part-codes";
import { ButtonLink } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { List } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import { listDesigns } from "@/lib/desk/designs/list-designs";
import { familyIds } from "@/lib/engine";
import { loadPurpose } from "@/lib/desk/sizing-to-quote/purpose";
import { page } from "@/lib/entry/web/page";
import { href, oneOf } from "@/lib/formats/url";

export default page("signedIn", async ({ actor, t, f, query }) => {
  const { account } = await loadPurpose(actor, { account: query.account });
  const designs = await listDesigns(actor, {
    ...query,
    accountId: account?.id,
    family: oneOf(familyIds, query.family),
    archived: Boolean(query.archived),
  });
  const size = href("/size", { account: account?.id });
  return (
    <>
      <PageHeader
        title={t("common.nav.designs")}
        back={account && { href: `/accounts/${account.id}`, label: account.name }}
      >
        <ButtonLink href={size} variant="primary">
          <Icon of={Plus} />
          {t("common.nav.size")}
        </ButtonLink>
      </PageHeader>
      <List
        label={t("common.nav.designs")}
        path="/designs"
        query={query}
        page={designs}
        rowKey={({ id }) => id}
        filters={[
          {
            name: "family",
            label: t("sizing.fields.family"),
            options: [
              { value: "", label: t("designs.allFamilies") },
              ...familyIds.map((id) => ({ value: id, label: t(`engine.families.${id}`) })),
            ],
          },
          {
            name: "archived",
            label: t("common.status"),
            options: [
              { value: "", label: t("designs.current") },
              { value: "on", label: t("designs.archivedOnes") },
            ],
          },
        ]}
        columns={[
          {
            header: t("common.name"),
            cell: ({ id, name, family, revision }) => (
              <>
                <Link href={`/designs/${id}`} className="link wrap-anywhere">
                  {name}
                </Link>
                <span className="block text-xs text-muted">
                  {t(`engine.families.${family}`)}
                  {revision > 1 && ` · ${t("designs.revision", { number: revision })}`}
                </span>
              </>
            ),
          },
          actor.role !== "customer" && {
            header: t("common.account"),
            cell: (row) => row.accountName,
          },
          {
            header: t("sizing.parts.title"),
            cell: ({ partCodes }) => <PartCodes codes={partCodes} />,
            secondary: true,
          },
          {
            header: t("designs.updated"),
            cell: (row) => f.date(new Date(row.updatedAt)),
            figure: true,
            secondary: true,
          },
        ]}
        empty={<Empty text={t("designs.empty")} />}
      />
    </>
  );
});
