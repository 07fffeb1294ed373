import { AccountForm } from "@/components/accounts/account-form";
import { PageHeader } from "@/components/ui/page-header";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { page } from "@/lib/entry/web/page";
import { submitAccount } from "../../actions";

export default page("staff", async ({ actor, t, params }) => {
  const account = await getAccount(actor, params.id);
  return (
    <>
      <PageHeader
        title={t("accounts.edit")}
        back={{ href: `/accounts/${account.id}`, label: account.name }}
      />
      <AccountForm actor={actor} action={submitAccount} account={account} />
    </>
  );
});
