import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Staff } from "@/lib/platform/auth/actor";
import type { DraftView } from "@/lib/desk/quotes/editor/get-draft";
import type { HistoryEntry } from "@/lib/desk/quotes/base/history";
import { pageWords } from "@/lib/entry/web/words";
import { IntentButton } from "@/components/quotes/lines/intent";

interface Props {
  actor: Staff;
  draft: DraftView;
  history: HistoryEntry[];
}

export function DraftApproval({ actor, draft, history }: Props): ReactNode {
  const { t, f } = pageWords();
  const { quote, linesToApprove: count } = draft;
  const waiting = quote.status === "awaitingApproval";
  if (count === 0 && !waiting) return null;
  if (quote.approvedAt) return <Notice tone="good">{t("quotes.approval.approved")}</Notice>;
  const manager = actor.role === "manager";
  if (waiting && !manager) return <Notice tone="warn">{t("quotes.approval.waiting")}</Notice>;
  const last = history.find(
    ({ kind, revision }) => revision === quote.revision && kind.startsWith("approv"),
  );
  const said = { name: last?.userName ?? "", reason: last?.detail ?? "" };
  const threshold = f.percent(draft.approvalThresholdPct);
  return (
    <Card
      title={waiting ? t("quotes.approval.askedBy", said) : t("quotes.approval.title")}
      lead={count > 0 && t("quotes.approval.needed", { count, threshold })}
    >
      {last?.kind === "approvalRefused" && (
        <Notice tone="bad">{t("quotes.approval.refused", said)}</Notice>
      )}
      {waiting && said.reason && (
        <blockquote className="border-l-2 border-line pl-3">{said.reason}</blockquote>
      )}
      <div className="flex flex-wrap items-start gap-2">
        <Input
          name="comment"
          label={t("quotes.approval.comment")}
          placeholder={t("quotes.approval.comment")}
          labelHidden
          className="flex-1 basis-64"
        />
        {manager && waiting && (
          <IntentButton intent="refuse">{t("quotes.approval.refuse")}</IntentButton>
        )}
        <IntentButton
          intent={manager ? "approve" : "ask"}
          variant={manager && !waiting ? "secondary" : "primary"}
        >
          {t(manager ? "quotes.approval.approve" : "quotes.approval.ask")}
        </IntentButton>
      </div>
    </Card>
  );
}
