import { Activity } from "@/components/accounts/activity";
import { Addresses } from "@/components/accounts/addresses";
import { Contacts } from "@/components/accounts/contacts";
import { PortalUsers } from "@/components/accounts/portal-users";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { PageHeader } from "@/components/ui/page-header";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { listAccountUsers } from "@/lib/desk/users/list-users";
import { page } from "@/lib/entry/web/page";
import {
  deleteAddress,
  deleteContact,
  inviteToAccount,
  renewUserLink,
  submitAddress,
  submitContact,
} from "../actions";

export default page("staff", async ({ actor, t, f, params: { id } }) => {
  const [account, users] = await Promise.all([getAccount(actor, id), listAccountUsers(actor, id)]);
  return (
    <>
      <PageHeader
        title={account.name}
        back={{ href: "/accounts", label: t("common.nav.accounts") }}
      >
        <ButtonLink href={`/accounts/${id}/prices`}>{t("accounts.netPrices")}</ButtonLink>
        <ButtonLink href={`/accounts/${id}/edit`}>{t("accounts.edit")}</ButtonLink>
        <ButtonLink href={`/size?account=${id}`} variant="primary">
          {t("common.nav.size")}
        </ButtonLink>
      </PageHeader>
      <Card>
        <Facts
          items={[
            [t("accounts.reference"), account.reference],
            [t("common.salesperson"), account.salesperson?.name],
            [t("accounts.discount"), f.percent(account.discountPct)],
            [t("accounts.vatTreatment"), t(`accounts.vatTreatments.${account.vatTreatment}`)],
            [t("common.vatNumber"), account.vatNumber],
            [t("accounts.language"), t(`common.locales.${account.locale}`)],
          ]}
        />
      </Card>
      <Activity actor={actor} accountId={id} />
      <div className="grid items-start gap-6 lg:grid-cols-3">
        <Addresses account={account} save={submitAddress} remove={deleteAddress} />
        <Contacts account={account} save={submitContact} remove={deleteContact} />
        <PortalUsers accountId={id} users={users} invite={inviteToAccount} renew={renewUserLink} />
      </div>
    </>
  );
});
