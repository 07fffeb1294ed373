import type { ReactNode } from "react";
import { FilesCard } from "@/components/attachments/files-card";
import { DraftOrigin } from "@/components/quotes/draft-origin";
import { DraftEditor } from "@/components/quotes/editor/draft-editor";
import { QuoteHeader } from "@/components/quotes/quote-header";
import { getRequest } from "@/lib/desk/quotes/answers/honour-request";
import { listFiles } from "@/lib/desk/quotes/attachments/get-files";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { usualArticles } from "@/lib/desk/quotes/editor/suggestions";
import { getQuote, visibleQuote } from "@/lib/desk/quotes/queries/get-quote";
import { asId, type Query } from "@/lib/formats/url";
import type { Staff } from "@/lib/platform/auth/actor";
import * as fileActions from "../../attachments/actions";
import { submitQuoteDraft } from "../actions";
import { honourPrices } from "../answer-actions";

export async function draftPage(actor: Staff, id: string, query: Query): Promise<ReactNode> {
  const stored = await visibleQuote(actor, id);
  const place = { page: Number.parseInt(query.page ?? "", 10) || 1, menu: asId(query.menu) };
  const [quote, draft, usual, request, files] = await Promise.all([
    getQuote(actor, id),
    getDraft(actor, id, place),
    usualArticles(stored.accountId),
    getRequest(actor, stored),
    listFiles(actor, { quoteId: id }),
  ]);
  return (
    <>
      <QuoteHeader actor={actor} quote={quote} />
      <DraftOrigin {...{ quote, request, files }} honour={honourPrices} />
      <DraftEditor {...{ actor, quote, draft, usual }} action={submitQuoteDraft} />
      <FilesCard {...{ actor, id, files }} on="quote" actions={fileActions} />
    </>
  );
}
