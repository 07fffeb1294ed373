import { AccountForm } from "@/components/accounts/account-form";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { page } from "@/lib/entry/web/page";
import { submitAccount, submitOrderLimit } from "../../actions";

export default page("staff", async ({ actor, t, f, params }) => {
  const account = await getAccount(actor, params.id);
  return (
    <>
      <PageHeader
        title={t("accounts.edit")}
        back={{ href: `/accounts/${account.id}`, label: account.name }}
      />
      <AccountForm actor={actor} action={submitAccount} account={account} />
      {actor.role === "manager" && (
        <div className="max-w-2xl">
          <Card title={t("ordering.limit.title")} lead={t("ordering.limit.lead")}>
            <Form action={submitOrderLimit} values={{ id: account.id }}>
              <Input
                name="orderLimit"
                label={t("ordering.limit.label")}
                hint={t("ordering.limit.hint")}
                unit={f.currency}
                inputMode="decimal"
                defaultValue={f.input(account.orderLimit)}
                className="max-w-xs"
              />
              <Submit variant="secondary">{t("ordering.limit.save")}</Submit>
            </Form>
          </Card>
        </div>
      )}
    </>
  );
});
