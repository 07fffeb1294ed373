import { AccountField } from "@/components/accounts/account-field";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { RequestFields } from "@/components/form/request-fields";
import { countedCode } from "@/components/search/to-quote";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { getArticle } from "@/lib/desk/catalogue/articles/list-articles";
import { asSerial } from "@/lib/desk/catalogue/articles/schema";
import { quantityField } from "@/lib/desk/quotes/editor/draft-form";
import { page } from "@/lib/entry/web/page";
import { asId } from "@/lib/formats/url";
import { startQuote } from "../actions";

export default page("staff", async ({ actor, t, query }) => {
  const accountId = asId(query.account);
  const account = accountId && accountLabel(await getAccount(actor, accountId));
  const articleId = asSerial(query.article);
  const article = articleId ? await getArticle(actor, { id: articleId }) : undefined;
  const quantity = quantityField.safeParse(query.quantity).data ?? 1;
  return (
    <>
      <PageHeader
        title={t("quotes.new")}
        lead={article && t("quotes.newWith", { code: countedCode(article.code, quantity) })}
        back={{ href: "/quotes", label: t("common.nav.quotes") }}
      />
      <div className="max-w-xl">
        <Card>
          <Form action={startQuote} values={{ articleId: article?.id, quantity }}>
            <AccountField
              actor={actor}
              defaultValue={account}
              hint={t("requests.accountHint")}
              autoFocus
            />
            <Input
              name="title"
              label={t("quotes.field.title")}
              hint={t("quotes.field.titleHint")}
            />
            <RequestFields t={t} />
            <Submit>{t("quotes.create")}</Submit>
          </Form>
        </Card>
      </div>
    </>
  );
});
