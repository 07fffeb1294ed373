import { BoughtList } from "@/components/ordering/bought-list";
import { PageHeader } from "@/components/ui/page-header";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { page } from "@/lib/entry/web/page";
import { repeatBought } from "../../../order/actions";

export default page("staff", async ({ actor, t, params: { id }, query }) => {
  const account = await getAccount(actor, id);
  return (
    <>
      <PageHeader
        title={t("ordering.bought.title")}
        lead={t("ordering.bought.lead")}
        back={{ href: `/accounts/${id}`, label: account.name }}
      />
      <BoughtList
        {...{ actor, query }}
        accountId={id}
        path={`/accounts/${id}/bought`}
        action={repeatBought}
      />
    </>
  );
});
