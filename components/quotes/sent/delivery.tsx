import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { MailBadge, MailReason } from "@/components/settings/mail-state";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { FormAction } from "@/lib/platform/forms/state";
import { canMail } from "@/lib/desk/mail/queue-mail";
import type { FollowUp } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import type { SentProps } from "./standing";

interface Props extends Omit<SentProps, "actor"> {
  followUp: FollowUp;
  mail: FormAction;
  /** The link to pass on. */
  children: ReactNode;
}

/** How a quote reached the customer, or how to get it there. For staff only. */
export function Delivery(props: Props): ReactNode {
  const { quote, document, followUp, mail, children } = props;
  const { mails } = followUp;
  const open = quote.status === "sent";
  const { t, f } = pageWords();
  return (
    <Card title={t("quotes.delivery.title")}>
      {open && mails.length === 0 && (
        <Notice tone="warn">
          {t(canMail() ? "quotes.delivery.notMailed" : "quotes.delivery.noServer")}
        </Notice>
      )}
      {mails.map((one) => (
        <div key={one.id}>
          <p className="flex items-start justify-between gap-2">
            <span className="min-w-0 wrap-anywhere">{one.recipient}</span>
            <MailBadge mail={one} />
          </p>
          {one.confirms && <p className="text-xs text-muted">{t("replies.confirmation.title")}</p>}
          {one.sentAt && <p className="text-xs text-muted">{f.dateTime(one.sentAt)}</p>}
          <MailReason mail={one} />
        </div>
      ))}
      {children}
      {open && canMail() && (
        <Form action={mail} values={{ id: quote.id }} summary={t("quotes.delivery.mailTo")}>
          <Input
            name="recipient"
            type="email"
            label={t("common.email")}
            defaultValue={document.customer.contact?.email}
          />
          <Submit variant="secondary">{t("quotes.delivery.send")}</Submit>
        </Form>
      )}
    </Card>
  );
}
