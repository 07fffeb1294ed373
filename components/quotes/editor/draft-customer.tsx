import type { ReactNode } from "react";
import { AccountField } from "@/components/accounts/account-field";
import { Checkbox } from "@/components/form/fields";
import { Card } from "@/components/ui/card";
import { pageWords } from "@/lib/entry/web/words";
import type { Staff } from "@/lib/platform/auth/actor";
import { IntentButton } from "@/components/quotes/lines/intent";

export function DraftCustomer({ actor }: { actor: Staff }): ReactNode {
  const { t } = pageWords();
  return (
    <Card title={t("quotes.customer.change")} lead={t("quotes.customer.lead")}>
      <AccountField actor={actor} label={t("quotes.customer.new")} className="max-w-xl" />
      <Checkbox
        name="accountPrices"
        label={t("quotes.customer.prices")}
        hint={t("quotes.customer.pricesHint")}
      />
      <div className="flex flex-wrap gap-2">
        <IntentButton intent="customer" variant="primary">
          {t("quotes.customer.confirm")}
        </IntentButton>
        <IntentButton intent="show" variant="quiet">
          {t("quotes.customer.cancel")}
        </IntentButton>
      </div>
    </Card>
  );
}
