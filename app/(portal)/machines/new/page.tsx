import { AccountField } from "@/components/accounts/account-field";
import { Confirmation } from "@/components/form/confirmation";
import { Input, Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { PlaceFields } from "@/components/machines/place-fields";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import { getOwnMachine } from "@/lib/desk/machines/find-machine";
import { describeDrive } from "@/lib/desk/machines/fit-drives";
import { driveAsChecked } from "@/lib/desk/machines/from-check";
import { orderedItems } from "@/lib/desk/machines/from-order";
import { readCheck, typedCheck } from "@/lib/desk/sizing/read-check";
import { loadPurpose } from "@/lib/desk/sizing-to-quote/purpose";
import { page } from "@/lib/entry/web/page";
import { asId, href } from "@/lib/formats/url";
import { addCheckedMachine, addMachine, addOrderedMachine } from "../actions";

/** By hand; from Check a drive, with its query; or from an `order`. */
export default page("signedIn", async ({ actor, t, query }) => {
  const orderId = asId(query.order);
  const order = orderId ? await orderedItems(actor, orderId) : undefined;
  const { account, forMachine } = await loadPurpose(actor, {
    account: query.account,
    for: query.for,
  });
  const accountId =
    order?.quote.accountId ?? (actor.role === "customer" ? actor.accountId : account?.id);
  const known = forMachine && (await getOwnMachine(actor, forMachine.id));
  const read = readCheck(query);
  const checked = read.ok ? await driveAsChecked(accountId ?? null, read.value) : undefined;
  return (
    <>
      <PageHeader
        title={t(order || checked ? "machines.keep" : "machines.new")}
        lead={
          checked
            ? describeDrive(checked)
            : order && t("machines.fromOrder", { number: order.quote.number ?? "" })
        }
        back={{
          href: href("/machines", { account: account?.id }),
          label: t("common.nav.machines"),
        }}
      />
      <div className="max-w-2xl">
        <Card>
          <Form
            action={order ? addOrderedMachine : checked ? addCheckedMachine : addMachine}
            values={{ quoteId: orderId, checked: checked && href("", typedCheck(query)) }}
          >
            {order && (
              <Select
                name="itemId"
                label={t("machines.drive")}
                options={order.items.map(({ id, label }) => ({ value: id, label }))}
              />
            )}
            {order?.items.some(({ designId }) => !designId) && (
              <Input
                name="beltCount"
                label={t("machines.beltCount")}
                hint={t("machines.beltCountHint")}
                inputMode="numeric"
              />
            )}
            {!order && actor.role !== "customer" && (
              <AccountField actor={actor} defaultValue={account && accountLabel(account)} />
            )}
            <PlaceFields
              {...{ actor, accountId }}
              start={{ site: known?.site.name, tag: known?.tag, name: known?.name }}
            />
            {!order && !checked && (
              <Input
                name="belts"
                label={t("machines.beltsField")}
                hint={t("machines.beltsHint")}
                required
              />
            )}
            <Confirmation name="replace" label={t("machines.replace")} />
            <Submit>{t("machines.save")}</Submit>
          </Form>
        </Card>
      </div>
      {!order && !checked && actor.role !== "customer" && (
        <Link href={href("/enquiries", { account: account?.id })} className="link w-fit">
          {t("machines.import")}
        </Link>
      )}
    </>
  );
});
