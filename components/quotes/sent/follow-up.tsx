import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { canMail } from "@/lib/desk/mail/queue-mail";
import type { Internals } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import { isoDay } from "@/lib/formats/days";
import type { FormAction } from "@/lib/platform/forms/state";
import type { SentProps } from "@/components/quotes/answer/sent-props";

interface Props extends Omit<SentProps, "actor"> {
  internals: Internals;
  call: FormAction;
  remind: FormAction;
}

export function FollowUp({ quote, document, internals, call, remind }: Props): ReactNode {
  const { id, status } = quote;
  if (status !== "sent" && status !== "expired") return null;
  const { t, f } = pageWords();
  const { followUpOn, remindedAt, mails } = internals;
  const { contact } = document.customer;
  const day = followUpOn ? isoDay(followUpOn) : "";
  const remindable =
    status === "sent" && !remindedAt && canMail() && (mails.length > 0 || contact?.email);
  return (
    <Card
      title={day ? t("chasing.on", { day: f.day(day) }) : t("chasing.none")}
      lead={contact?.phone && `${contact.name} · ${contact.phone}`}
    >
      <Form action={call} values={{ id }} summary={t("chasing.noteCall")}>
        <Input name="note" label={t("chasing.note")} />
        <Input
          name="followUpOn"
          type="date"
          label={t("chasing.next")}
          hint={t("chasing.nextHint")}
          defaultValue={day}
        />
        <div className="flex flex-wrap gap-2">
          <Submit variant="secondary">{t("common.save")}</Submit>
          <Submit variant="secondary" name="inAWeek" value="on">
            {t("chasing.inAWeek")}
          </Submit>
        </div>
      </Form>
      {remindable && (
        <div>
          <ActionButton action={remind} values={{ id }}>
            {t("chasing.reminder.send")}
          </ActionButton>
        </div>
      )}
    </Card>
  );
}
