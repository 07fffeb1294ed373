import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { canMail } from "@/lib/desk/mail/queue-mail";
import type { DraftView } from "@/lib/desk/quotes/editor/get-draft";
import { pageWords } from "@/lib/entry/web/words";
import { MarginSummary } from "@/components/quotes/margin";
import { Amount } from "@/components/quotes/lines/live-amounts";

export function willMail({ quote, account }: DraftView): boolean {
  return canMail() && account.contacts.some(({ id, email }) => id === quote.contactId && email);
}

/** The totals, and what stands between the draft and the customer. */
export function DraftSummary({ draft }: { draft: DraftView }): ReactNode {
  const { t, f } = pageWords();
  const { totals, obstacles } = draft;
  const row = (label: string, of: keyof typeof totals, className = ""): ReactNode => (
    <div key={label} className={`flex justify-between gap-3 ${className}`}>
      <dt>{label}</dt>
      <dd className="figure">
        <Amount of={of} />
      </dd>
    </div>
  );
  return (
    <Card title={t("quotes.totals.title")}>
      <dl className="grid gap-1.5">
        {row(t("quotes.totals.net"), "net")}
        {totals.vat.map(({ ratePct }) =>
          row(t("quotes.totals.vat", { rate: f.percent(ratePct) }), "vat", "text-muted"),
        )}
        {row(
          t("quotes.totals.gross"),
          "gross",
          "border-t border-line pt-2 text-base font-semibold",
        )}
      </dl>
      {draft.picks.length > 0 && <p className="text-xs text-muted">{t("quotes.totals.chosen")}</p>}
      <div className="in-data-typed:invisible">
        <MarginSummary margin={draft.margin} />
      </div>
      {obstacles.length > 0 && (
        <Notice tone="warn">
          <p className="font-medium">{t("quotes.editor.notReady")}</p>
          <ul className="list-disc pl-4">
            {obstacles.map(({ key, values }) => (
              <li key={key}>{t(key, values)}</li>
            ))}
          </ul>
        </Notice>
      )}
      <p className="text-xs text-muted">
        {t(willMail(draft) ? "quotes.editor.willMail" : "quotes.editor.willIssue")}
      </p>
    </Card>
  );
}
