import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { canMail } from "@/lib/desk/mail/queue-mail";
import type { DraftView } from "@/lib/desk/quotes/get-draft";
import { view } from "@/lib/entry/web/view";
import { MarginSummary } from "./margin";

export function willMail({ quote, account }: DraftView): boolean {
  return canMail() && account.contacts.some(({ id, email }) => id === quote.contactId && email);
}

/** The totals, and what stands between the draft and the customer. */
export async function DraftSummary({ draft }: { draft: DraftView }): Promise<ReactNode> {
  const { t, f } = await view();
  const { totals, obstacles, account } = draft;
  const row = (label: string, amount: string, className = ""): ReactNode => (
    <div key={label} className={`flex justify-between gap-3 ${className}`}>
      <dt>{label}</dt>
      <dd className="figure">{f.money(amount)}</dd>
    </div>
  );
  return (
    <Card title={t("quotes.totals.title")}>
      <dl className="grid gap-1.5">
        {row(t("quotes.totals.net"), totals.net)}
        {totals.vat.map(({ ratePct, amount }) =>
          row(t("quotes.totals.vat", { rate: f.percent(ratePct) }), amount, "text-muted"),
        )}
        {row(
          t("quotes.totals.gross"),
          totals.gross,
          "border-t border-line pt-2 text-base font-semibold",
        )}
      </dl>
      <MarginSummary margin={draft.margin} />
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
      {!account.addresses.some(({ kind }) => kind === "billing") && (
        <Notice tone="neutral">
          <Link href={`/accounts/${account.id}`} className="underline">
            {t("quotes.editor.noAddress")}
          </Link>
        </Notice>
      )}
      <p className="text-xs text-muted">
        {t(willMail(draft) ? "quotes.editor.willMail" : "quotes.editor.willIssue")}
      </p>
    </Card>
  );
}
