import { Check } from "lucide";
import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { DeclineFields } from "@/components/quotes/answer/decline-fields";
import { OrderFields } from "@/components/quotes/answer/order-fields";
import { PurchaseOrder } from "@/components/quotes/answer/purchase-order";
import { Offered } from "@/components/quotes/answer/offered";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  document: QuoteDocument;
  token: string;
  accept: FormAction;
  decline: FormAction;
}

export function GuestAnswer({ document, token, accept, decline }: Props): ReactNode {
  const { t } = pageWords();
  const name = <Input name="name" label={t("auth.setup.yourName")} autoComplete="name" required />;
  return (
    <Card title={t("quotes.answer.title")}>
      <Offered document={document} />
      <Form action={accept} values={{ token }} className="flex flex-col gap-3">
        <OrderFields document={document} />
        {name}
        <Input
          name="orderReference"
          label={t("quotes.answer.orderReference")}
          hint={t("quotes.answer.orderHint")}
          required
        />
        {canMail() && (
          <Input name="email" type="email" label={t("replies.offer.copyTo")} autoComplete="email" />
        )}
        <PurchaseOrder />
        <Submit wide>
          <Icon of={Check} />
          {t("quotes.answer.accept", { revision: document.revision })}
        </Submit>
        <p className="text-xs text-muted">
          {t("replies.offer.commitment", { customer: document.customer.name })}
        </p>
      </Form>
      <Form action={decline} values={{ token }} summary={t("quotes.answer.decline")}>
        {name}
        <DeclineFields />
      </Form>
    </Card>
  );
}
