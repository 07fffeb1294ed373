import type { ReactNode } from "react";
import { TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import type { FormAction } from "@/lib/platform/forms/state";
import type { Internals, QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import { MessageText, shownMessage } from "@/components/quotes/shown-message";
import { MarginSummary } from "./margin";

interface Props {
  quote: QuoteOverview;
  internals: Internals;
  actions: Record<"withdraw" | "comment", FormAction>;
}

/** What only staff see of a sent quote, and what they seldom do with it. */
export function Manage({ quote, internals, actions }: Props): ReactNode {
  const { t } = pageWords();
  const { id, version, status } = quote;
  const { exportBatch: batch, internalNote, margin, messages, lostReason } = internals;
  const withdrawable = batch === null && ["sent", "expired", "accepted"].includes(status);
  return (
    <Card title={t("quotes.sent.internal")} lead={t("quotes.sent.internalLead")}>
      <MarginSummary margin={margin} />
      {internalNote && (
        <p className="rounded-md bg-warn-soft/60 px-3 py-2 whitespace-pre-line">{internalNote}</p>
      )}
      {status === "declined" && lostReason && (
        <p className="flex flex-wrap justify-between gap-x-3">
          <span className="text-muted">{t("quotes.answer.reason")}</span>{" "}
          <span className="font-medium">{t(`quotes.lostReason.${lostReason}`)}</span>
        </p>
      )}
      {batch !== null && (
        <p className="text-xs text-muted">{t("quotes.sent.exported", { batch })}</p>
      )}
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
        {withdrawable && (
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
