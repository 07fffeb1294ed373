import { Input, Select } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { LabelMenu } from "@/components/machines/label-menu";
import { SpareTable } from "@/components/machines/spare-table";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { addressLines } from "@/lib/desk/accounts/address-lines";
import { siteSpares } from "@/lib/desk/machines/site-spares";
import { getSite } from "@/lib/desk/machines/sites";
import { spareRule } from "@/lib/desk/machines/spares";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";
import { addSiteAddress, requestSpares, submitSite } from "../../actions";

const addressFields = ["street", "postcode", "city", "country"] as const;

export default page("signedIn", async ({ actor, t, params: { id } }) => {
  const site = await getSite(actor, id);
  const spares = await siteSpares(site);
  const staff = actor.role !== "customer";
  const account = staff ? site.accountId : undefined;
  const addresses = site.account.addresses.map((address) => ({
    value: address.id,
    label: addressLines(address).join(", "),
  }));
  return (
    <>
      <PageHeader
        title={site.name || t("machines.site.unnamed")}
        lead={staff && site.account.name}
        back={{ href: href("/machines", { account }), label: t("common.nav.machines") }}
      >
        {spares.length > 0 && <LabelMenu query={{ site: id }} />}
        <ButtonLink href={href("/machines", { account, site: id })}>
          {t("machines.site.machines")}
        </ButtonLink>
      </PageHeader>
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <Card
          flush
          title={t("machines.site.spares")}
          lead={t("machines.site.sparesRule", spareRule)}
        >
          <SpareTable spares={spares} />
          {spares.length > 0 && (
            <div className="border-t border-line p-3 text-right">
              <ActionButton action={requestSpares} values={{ id }} variant="primary">
                {t(staff ? "machines.site.quoteSpares" : "ordering.basket.ask")}
              </ActionButton>
            </div>
          )}
        </Card>
        <Card>
          <Form action={submitSite} values={{ id }}>
            <Input name="name" label={t("common.name")} defaultValue={site.name} />
            <Select
              name="addressId"
              label={t("quotes.field.deliveryAddress")}
              defaultValue={site.addressId ?? ""}
              options={[{ value: "", label: t("machines.site.usualAddress") }, ...addresses]}
            />
            <Submit variant="secondary">{t("common.save")}</Submit>
          </Form>
          <Form action={addSiteAddress} values={{ id }} summary={t("editor.party.address")}>
            {addressFields.map((name) => (
              <Input key={name} name={name} label={t(`editor.party.${name}`)} />
            ))}
            <Submit variant="secondary">{t("editor.party.addressAdd")}</Submit>
          </Form>
        </Card>
      </div>
    </>
  );
});
