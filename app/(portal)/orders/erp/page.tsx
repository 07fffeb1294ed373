import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { OrdersHeader } from "@/components/orders/orders-header";
import { Card } from "@/components/ui/card";
import { getErpArticles } from "@/lib/desk/orders/erp-articles";
import { page } from "@/lib/entry/web/page";
import { submitErpArticles } from "../actions";

export default page("manager", async ({ actor, t, query }) => {
  const articles = await getErpArticles(actor);
  return (
    <>
      <OrdersHeader path="/orders/erp" />
      <Card title={t("orders.erp.title")} lead={t("orders.erp.lead")}>
        <Form action={submitErpArticles} values={{ batch: query.batch }}>
          <div className="grid max-w-2xl gap-4 sm:grid-cols-2">
            {(["carriage", "miscellaneous"] as const).map((name) => (
              <Input
                key={name}
                name={name}
                label={t(`orders.erp.${name}.label`)}
                hint={t(`orders.erp.${name}.hint`)}
                defaultValue={articles[name]}
              />
            ))}
          </div>
          <Submit>{t("common.save")}</Submit>
        </Form>
      </Card>
    </>
  );
});
