import { randomUUID } from "node:crypto";
import type { ReactNode } from "react";
import type { AbstractIntlMessages } from "use-intl/core";
import { History } from "@/components/quotes/history";
import { Revisions } from "@/components/quotes/revisions";
import { editorState } from "@/components/quotes/state/editor-state";
import type { DraftView } from "@/lib/desk/quotes/editor/get-draft";
import type { Suggestion } from "@/lib/desk/quotes/editor/suggestions";
import type { QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import type { Locale } from "@/lib/formats/i18n/locales";
import { messages } from "@/lib/formats/i18n/translator";
import type { Staff } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { EditorForm } from "./editor-form";

interface Props {
  actor: Staff;
  quote: QuoteOverview;
  draft: DraftView;
  usual: Suggestion[];
  action: FormAction;
}

/** The texts that the editor's components use. It is drawn in the browser too, which is sent only these. */
function editorMessages(locale: Locale): AbstractIntlMessages {
  const { editor, quotes, requests, common, prices, accounts, ordering } = messages[locale];
  const { field, hint, fileField, fileHint, marks } = requests;
  const { save, salesperson, locales, list } = common;
  return {
    editor,
    quotes: { field: quotes.field, totals: quotes.totals },
    requests: { field, hint, fileField, fileHint, marks },
    common: {
      save,
      salesperson,
      locales,
      list: { page: list.page },
      field: { fileSize: common.field.fileSize },
    },
    ordering: { part: { allowed: ordering.part.allowed, wholeOnly: ordering.part.wholeOnly } },
    prices: { stock: prices.stock, leadTime: prices.leadTime },
    accounts: { choose: { create: accounts.choose.create } },
  };
}

export function DraftEditor({ actor, quote, draft, usual, action }: Props): ReactNode {
  const words = pageWords();
  const { locale } = words;
  return (
    <EditorForm
      key={`${quote.id} ${locale}`}
      initial={editorState(actor, draft, words)}
      {...{ locale, usual, action }}
      regional={draft.regional}
      messages={editorMessages(locale)}
      rendering={randomUUID()}
    >
      <Revisions quote={quote} />
      <History quote={quote} folded />
    </EditorForm>
  );
}
