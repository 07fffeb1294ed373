import { Menu } from "@/components/ui/menu";
import { Ellipsis, Plus } from "lucide";
import { ActionButton } from "@/components/form/form";
import { Icon } from "@/components/ui/icon";
import { startQuoteFor } from "../../quotes/actions";
import { Activity } from "@/components/accounts/activity";
import { Addresses } from "@/components/accounts/addresses";
import { Contacts } from "@/components/accounts/contacts";
import { Discounts } from "@/components/accounts/discounts";
import { PortalUsers } from "@/components/accounts/portal-users";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { listAccountDrafts } from "@/lib/desk/accounts/drafts";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { vatDoubt } from "@/lib/desk/accounts/vat";
import { getCompany } from "@/lib/desk/company/company";
import { listAccountUsers } from "@/lib/desk/users/list-users";
import { page } from "@/lib/entry/web/page";
import { submitUserEmail } from "../../settings/users/actions";
import {
  deleteAddress,
  deleteContact,
  inviteToAccount,
  renewUserLink,
  submitAddress,
  submitContact,
  submitDiscounts,
} from "../actions";

export default page("staff", async ({ actor, t, f, params: { id } }) => {
  const [account, users, drafts, company] = await Promise.all([
    getAccount(actor, id),
    listAccountUsers(actor, id),
    listAccountDrafts(actor, id),
    getCompany(),
  ]);
  const doubt = vatDoubt({ ...account, country: account.addresses[0]?.country ?? "" }, company);
  return (
    <>
      <PageHeader
        title={account.name}
        back={{ href: "/accounts", label: t("common.nav.accounts") }}
      >
        <Menu side="header" label={t("editor.more")} button={<Icon of={Ellipsis} />}>
          <ButtonLink href={`/accounts/${id}/prices`} variant="menu">
            {t("accounts.netPrices")}
          </ButtonLink>
          <ButtonLink href={`/size?account=${id}`} variant="menu">
            {t("common.nav.size")}
          </ButtonLink>
        </Menu>
        <ButtonLink href={`/accounts/${id}/edit`}>{t("accounts.edit")}</ButtonLink>
        <ButtonLink href={`/machines?account=${id}`}>{t("common.nav.machines")}</ButtonLink>

        <ButtonLink href={`/accounts/${id}/bought`}>{t("ordering.again.button")}</ButtonLink>
        <ActionButton action={startQuoteFor} values={{ accountId: id }} variant="primary">
          <Icon of={Plus} />
          {t("quotes.new")}
        </ActionButton>
      </PageHeader>
      {doubt && (
        <Notice tone="warn">
          {t(`accounts.vatDoubts.${doubt}`)}{" "}
          <Link href={`/accounts/${id}/edit`} className="font-medium underline">
            {t("accounts.checkVat")}
          </Link>
        </Notice>
      )}
      <Card>
        <Facts
          items={[
            [t("accounts.reference"), account.reference],
            [t("common.salesperson"), account.salesperson?.name],
            [t("accounts.siret"), account.siret],
            [t("accounts.vatTreatment"), t(`accounts.vatTreatments.${account.vatTreatment}`)],
            [t("common.vatNumber"), account.vatNumber],
            [t("settings.terms.paymentTerms"), account.paymentTerms],
            [
              t("ordering.limit.title"),
              account.orderLimit &&
                t("ordering.limit.upTo", { limit: f.money(account.orderLimit) }),
            ],
            [t("accounts.language"), t(`common.locales.${account.locale}`)],
          ]}
        />
      </Card>
      <Discounts account={account} save={submitDiscounts} />
      <Activity actor={actor} accountId={id} />
      <div className="grid items-start gap-6 lg:grid-cols-3">
        <Addresses account={account} drafts={drafts} save={submitAddress} remove={deleteAddress} />
        <Contacts
          account={account}
          drafts={drafts}
          users={users}
          save={submitContact}
          remove={deleteContact}
          invite={inviteToAccount}
        />
        <PortalUsers
          accountId={id}
          users={users}
          invite={inviteToAccount}
          renew={renewUserLink}
          changeEmail={submitUserEmail}
        />
      </div>
    </>
  );
});
