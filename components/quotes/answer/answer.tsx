import { Check } from "lucide";
import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import type { FormAction } from "@/lib/platform/forms/state";
import { pageWords } from "@/lib/entry/web/words";
import { Confirmation } from "@/components/form/confirmation";
import { DeclineFields } from "./decline-fields";
import { OrderFields } from "./order-fields";
import { PurchaseOrder } from "./purchase-order";
import { Offered } from "./offered";
import type { SentProps } from "./sent-props";

interface Props extends SentProps {
  accept: FormAction;
  decline: FormAction;
}

/** The customer answers here; staff record an answer that reached them another way. */
export function Answer({ actor, quote, document, accept, decline }: Props): ReactNode {
  const { id, status, revision } = quote;
  const own = actor.role === "customer";
  if (status !== "sent" && (own || status !== "expired")) return null;
  const { t } = pageWords();
  return (
    <Card
      title={t(own ? "quotes.answer.title" : "quotes.answer.staffTitle")}
      lead={!own && t("quotes.answer.staffLead")}
    >
      {own && <Offered document={document} />}
      <Form action={accept} values={{ id }} className="flex flex-col gap-3">
        <OrderFields document={document} staff={!own} />
        {!own && <Confirmation name="honour" label={t("ordering.difference.honour")} />}
        <Input
          name="orderReference"
          label={t("quotes.answer.orderReference")}
          hint={t(own ? "quotes.answer.orderHint" : "quotes.answer.staffOrderHint")}
          required
        />
        {!own && <Input name="name" label={t("replies.confirmation.byOptional")} />}
        <PurchaseOrder />
        <Submit wide variant={own ? "primary" : "secondary"}>
          <Icon of={Check} />
          {own ? t("quotes.answer.accept", { revision }) : t("quotes.answer.record")}
        </Submit>
      </Form>
      <Form
        action={decline}
        values={{ id }}
        summary={t(own ? "quotes.answer.decline" : "quotes.answer.recordDecline")}
      >
        <DeclineFields staff={!own} />
      </Form>
    </Card>
  );
}
