import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { PhoneLink } from "@/components/ui/phone-link";
import { Row } from "@/components/ui/rows";
import type { Call } from "@/lib/desk/home/calls";
import { Badge } from "@/components/ui/badge";
import { soonDays } from "@/lib/desk/home/to-do";
import { daysBetween } from "@/lib/formats/days";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";
import { dotted } from "./record-rows";

interface Props {
  quote: Call;
  today: string;
  call: FormAction;
  remind: FormAction;
}

/** A quote to follow up: whom to ring, and what to do once they have answered. */
export function CallRow({ quote, today, call, remind }: Props): ReactNode {
  const { t, f } = pageWords();
  const { id, title, number, accountName, net, validUntil, contactName, phone, lastNote } = quote;
  const days = daysBetween(today, validUntil ?? today);
  const named = (words: string): string => `${words} · ${number}`;
  return (
    <Row
      href={`/quotes/${id}`}
      title={title}
      detail={dotted(accountName, number)}
      aside={
        <>
          <span className="font-medium">{f.money(net)}</span>
          {days <= soonDays && (
            <Badge tone="warn">
              {days < 0 ? t("quotes.status.expired") : t("home.daysLeft", { days })}
            </Badge>
          )}
        </>
      }
    >
      <div className="relative grid grid-cols-1 gap-2">
        <div className="flex flex-wrap items-center justify-between gap-x-3">
          <p className="flex flex-wrap items-center gap-x-2">
            {contactName}
            {phone ? (
              <PhoneLink phone={phone} />
            ) : (
              <span className="text-xs text-muted">{t("chasing.noPhone")}</span>
            )}
          </p>
          {quote.remindable && canMail() && (
            <ActionButton
              action={remind}
              values={{ id }}
              variant="quiet"
              label={named(t("chasing.reminder.send"))}
            >
              {t("chasing.reminder.send")}
            </ActionButton>
          )}
        </div>
        {lastNote && (
          <p className="line-clamp-2 border-l-2 border-line pl-2 text-ink/80">{lastNote}</p>
        )}
        <Form
          action={call}
          values={{ id, inAWeek: "on" }}
          className="grid grid-cols-[minmax(0,1fr)_auto] items-start gap-2"
        >
          <Input
            name="note"
            label={named(t("chasing.note"))}
            labelHidden
            placeholder={t("chasing.note")}
          />
          <Submit variant="secondary" label={named(t("chasing.inAWeek"))}>
            {t("chasing.inAWeek")}
          </Submit>
        </Form>
      </div>
    </Row>
  );
}
