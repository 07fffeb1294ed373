import { AccountField } from "@/components/accounts/account-field";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { PasteField } from "@/components/quotes/start/paste-field";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { page } from "@/lib/entry/web/page";
import { asId } from "@/lib/formats/url";
import { startQuote } from "../actions";

export default page("staff", async ({ actor, t, query }) => {
  const accountId = asId(query.account);
  const account = accountId && accountLabel(await getAccount(actor, accountId));
  return (
    <>
      <PageHeader
        title={t("quotes.new")}
        lead={t("quotes.newLead")}
        back={{ href: "/quotes", label: t("common.nav.quotes") }}
      />
      <div className="max-w-xl">
        <Card>
          <Form action={startQuote}>
            <AccountField actor={actor} defaultValue={account} />
            <Input
              name="title"
              label={t("quotes.field.title")}
              hint={t("quotes.field.titleHint")}
              required
            />
            <PasteField />
            <Submit>{t("quotes.create")}</Submit>
          </Form>
        </Card>
      </div>
    </>
  );
});
