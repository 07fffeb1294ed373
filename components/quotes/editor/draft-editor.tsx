import { Copy, FileText, Send } from "lucide";
import type { ReactNode } from "react";
import { Form } from "@/components/form/form";
import { Icon } from "@/components/ui/icon";
import { Notice } from "@/components/ui/notice";
import type { Staff } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { draftFields } from "@/lib/desk/quotes/editor/draft-fields";
import type { Pane } from "@/lib/desk/quotes/editor/draft-form";
import type { DraftView } from "@/lib/desk/quotes/editor/get-draft";
import type { QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import { DraftApproval } from "./draft-approval";
import { DraftChecks } from "./draft-checks";
import { DraftCustomer } from "./draft-customer";
import { DraftDetails } from "./draft-details";
import { DraftLines } from "./draft-lines";
import { DraftBase, SaveState } from "./draft-state";
import { DraftSummary, willMail } from "./draft-summary";
import { History } from "@/components/quotes/history";
import { IntentButton } from "@/components/quotes/lines/intent";
import { Amount, LiveAmounts } from "@/components/quotes/lines/live-amounts";
import { Revisions } from "@/components/quotes/revisions";

interface Props {
  actor: Staff;
  quote: QuoteOverview;
  draft: DraftView;
  pane: Pane | undefined;
  action: FormAction;
}

export function DraftEditor({ actor, quote, draft, pane, action }: Props): ReactNode {
  const { t, f, locale } = pageWords();
  const fields = draftFields(draft, f, pane === "arrange");
  const previous = { revision: quote.revisions.at(-2)?.revision ?? 0 };
  const sendable = actor.role === "manager" || draft.linesToApprove === 0 || draft.quote.approvedAt;
  return (
    <Form
      key={`${quote.id} ${draft.page} ${pane}`}
      action={action}
      values={{ id: quote.id, page: draft.page, pane }}
      className="flex flex-col gap-6 **:scroll-mt-20 **:scroll-mb-24 [&_select]:truncate"
    >
      {/* Enter presses a form's first button, which must not be one that removes or sends. */}
      <button name="intent" value="save" tabIndex={-1} aria-hidden className="sr-only" />
      <DraftBase version={draft.quote.version} fields={fields}>
        <IntentButton intent="overwrite">{t("quotes.editor.overwrite")}</IntentButton>
        <a href={`/quotes/${quote.id}`} target="_blank" className="link">
          {t("quotes.editor.seeTheirs")}
        </a>
      </DraftBase>
      {quote.revision > 1 && <Notice>{t("quotes.editor.revising", previous)}</Notice>}
      <DraftApproval actor={actor} draft={draft} history={quote.history} />
      {pane === "customer" && <DraftCustomer actor={actor} />}
      <DraftChecks actor={actor} draft={draft} />
      <LiveAmounts figures={draft.figures} regional={{ ...draft.regional, locale }}>
        <DraftLines draft={draft} fields={fields} arranging={pane === "arrange"} />
        <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_22rem]">
          <DraftDetails draft={draft} fields={fields} />
          <div className="grid gap-6">
            <DraftSummary draft={draft} />
            <Revisions quote={quote} />
            <History quote={quote} />
            <div className="grid justify-items-start gap-1">
              <IntentButton intent="copy" variant="quiet">
                <Icon of={Copy} />
                {t("quotes.editor.copy")}
              </IntentButton>
              <details className="px-2">
                <summary className="py-1 font-medium text-bad">{t("quotes.editor.delete")}</summary>
                <p className="pb-2 text-muted">
                  {t("quotes.editor.deleteText")}{" "}
                  {quote.revision > 1 && t("quotes.editor.deleteRevision", previous)}
                </p>
                <IntentButton intent="delete">{t("quotes.editor.deleteConfirm")}</IntentButton>
              </details>
            </div>
          </div>
        </div>
        {/* On a phone the buttons would hide the page, so only the total and its state stay in view. */}
        <div className="sticky bottom-4 flex flex-wrap items-center gap-2 rounded-lg border border-line bg-white px-4 py-3 shadow-lg max-sm:contents">
          <p className="mr-auto flex flex-wrap items-baseline gap-x-3 max-sm:sticky max-sm:bottom-2 max-sm:w-full max-sm:rounded-lg max-sm:border max-sm:border-line max-sm:bg-white max-sm:px-3 max-sm:py-1.5 max-sm:shadow-lg">
            <span className="text-muted">{t("quotes.totals.net")}</span>
            <span className="text-lg font-semibold tabular-nums">
              <Amount of="net" />
            </span>
            <SaveState
              saved={t("common.form.saved")}
              unsaved={t("quotes.editor.unsaved")}
              question={t("quotes.editor.leave")}
            />
          </p>
          <div className="flex flex-wrap gap-2">
            <IntentButton intent="save">{t("common.save")}</IntentButton>
            <IntentButton intent="open" target="bom">
              {t("quotes.sent.bom")}
            </IntentButton>
            <IntentButton intent="open" target="print">
              <Icon of={FileText} />
              {t("quotes.editor.preview")}
            </IntentButton>
            <IntentButton intent="send" variant={sendable ? "primary" : "secondary"}>
              <Icon of={Send} />
              {t(willMail(draft) ? "quotes.editor.send" : "quotes.editor.issue")}
            </IntentButton>
          </div>
        </div>
      </LiveAmounts>
    </Form>
  );
}
