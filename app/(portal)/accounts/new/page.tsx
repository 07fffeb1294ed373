import { AccountForm } from "@/components/accounts/account-form";
import { PageHeader } from "@/components/ui/page-header";
import { page } from "@/lib/entry/web/page";
import { submitAccount } from "../actions";

export default page("staff", ({ actor, t }) => (
  <>
    <PageHeader
      title={t("accounts.new")}
      back={{ href: "/accounts", label: t("common.nav.accounts") }}
    />
    <AccountForm actor={actor} action={submitAccount} />
  </>
));
