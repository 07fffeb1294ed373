import { Copy, Pencil } from "lucide";
import type { ReactNode } from "react";
import { TextArea } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import type { FormAction } from "@/lib/platform/forms/state";
import type { FollowUp, QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import { MessageText, shownMessage } from "@/components/quotes/shown-message";
import { MarginSummary } from "./margin";

interface Props {
  quote: QuoteOverview;
  followUp: FollowUp;
  actions: Record<"revise" | "copy" | "withdraw" | "comment", FormAction>;
}

/** What staff can still do with a sent quote, and what only they see of it. */
export function Manage({ quote, followUp, actions }: Props): ReactNode {
  const { t } = pageWords();
  const { id, version, status } = quote;
  const { exportBatch: batch, internalNote, margin, messages } = followUp;
  const revisable = batch === null && status !== "superseded";
  return (
    <Card title={t("quotes.sent.internal")} lead={t("quotes.sent.internalLead")}>
      <MarginSummary margin={margin} />
      {internalNote && (
        <p className="rounded-md bg-warn-soft/60 px-3 py-2 whitespace-pre-line">{internalNote}</p>
      )}
      <div className="grid gap-2">
        <div className="flex flex-wrap items-end gap-2">
          {revisable && (
            <ActionButton action={actions.revise} values={{ id, version }}>
              <Icon of={Pencil} />
              {t("quotes.sent.revise")}
            </ActionButton>
          )}
          <ActionButton action={actions.copy} values={{ id }}>
            <Icon of={Copy} />
            {t("quotes.sent.copy")}
          </ActionButton>
        </div>
        {revisable && <p className="text-xs text-muted">{t("quotes.sent.reviseText")}</p>}
        {batch !== null && (
          <p className="text-xs text-muted">{t("quotes.sent.exported", { batch })}</p>
        )}
      </div>
      <div className="grid grid-cols-1 gap-1">
        {messages.length > 0 && (
          <details>
            <summary className="w-fit py-1 font-medium text-accent">{t("requests.field")}</summary>
            <div className="grid grid-cols-1 gap-4 py-2">
              {messages.map((message) => (
                <MessageText key={message.id} message={shownMessage(message, [], t)} t={t} />
              ))}
            </div>
          </details>
        )}
        <Form action={actions.comment} values={{ id }} summary={t("quotes.history.add")}>
          <TextArea name="comment" label={t("quotes.approval.comment")} labelHidden />
          <Submit variant="secondary">{t("common.save")}</Submit>
        </Form>
        {revisable && status !== "declined" && status !== "withdrawn" && (
          <Form
            action={actions.withdraw}
            values={{ id, version }}
            summary={t(status === "accepted" ? "quotes.sent.cancel" : "quotes.sent.withdraw")}
          >
            <TextArea name="reason" label={t("quotes.sent.withdrawReason")} />
            <Submit variant="secondary">{t("quotes.sent.confirm")}</Submit>
          </Form>
        )}
      </div>
    </Card>
  );
}
