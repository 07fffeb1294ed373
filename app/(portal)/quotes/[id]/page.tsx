import { Download, Printer } from "lucide";
import { ConfirmationCard } from "@/components/quotes/sent/confirmation-card";
import { LinkToPassOn } from "@/components/quotes/sent/link-to-pass-on";
import { Questions } from "@/components/quotes/sent/questions";
import { QuotePaper } from "@/components/documents/quote-paper";
import { Answer } from "@/components/quotes/sent/answer";
import { Delivery } from "@/components/quotes/sent/delivery";
import { DraftEditor } from "@/components/quotes/editor/draft-editor";
import { History } from "@/components/quotes/history";
import { Manage } from "@/components/quotes/sent/manage";
import { QuoteHeader } from "@/components/quotes/quote-header";
import { Revisions } from "@/components/quotes/revisions";
import { Standing } from "@/components/quotes/sent/standing";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { usualArticles } from "@/lib/desk/quotes/editor/suggestions";
import { getAcceptance } from "@/lib/desk/quotes/delivery/confirmation";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { getFollowUp, getQuote, visibleQuote } from "@/lib/desk/quotes/queries/get-quote";
import { isDraft } from "@/lib/desk/quotes/base/status";
import { page } from "@/lib/entry/web/page";
import { asId } from "@/lib/formats/url";
import * as actions from "../actions";
import { renewQuoteLink, revokeQuoteLink, submitQuestion, submitReply } from "../answer-actions";

export default page("signedIn", async ({ actor, t, params: { id }, query }) => {
  const { status, decidedAt, accountId } = await visibleQuote(actor, id);
  const staff = actor.role !== "customer";
  if (staff && isDraft(status)) {
    const place = { page: Number.parseInt(query.page ?? "", 10) || 1, menu: asId(query.menu) };
    const [quote, draft, usual] = await Promise.all([
      getQuote(actor, id),
      getDraft(actor, id, place),
      usualArticles(accountId),
    ]);
    return (
      <>
        <QuoteHeader actor={actor} quote={quote} />
        <DraftEditor
          actor={actor}
          quote={quote}
          draft={draft}
          usual={usual}
          action={actions.submitQuoteDraft}
        />
      </>
    );
  }
  const [quote, document, followUp, acceptance] = await Promise.all([
    getQuote(actor, id),
    getQuoteDocument(actor, id),
    staff && getFollowUp(actor, id),
    decidedAt && getAcceptance(actor, id),
  ]);
  const sent = { actor, quote, document };
  return (
    <>
      <QuoteHeader actor={actor} quote={quote}>
        <ButtonLink href={`/quotes/${id}/bom`}>{t("quotes.sent.bom")}</ButtonLink>
        {document.drives.length > 0 && (
          <ButtonLink href={`/quotes/${id}/sheet`}>{t("quotes.sent.sheet")}</ButtonLink>
        )}
        <ButtonLink href={`/quotes/${id}/print`}>
          <Icon of={Printer} />
          {t("quotes.sent.print")}
        </ButtonLink>
        <ButtonLink href={`/quotes/${id}/pdf`} variant={staff ? "primary" : "secondary"} file>
          <Icon of={Download} />
          {t("quotes.sent.pdf")}
        </ButtonLink>
        {!staff && quote.status === "sent" && (
          <a href="#answer" className="button button-primary xl:hidden">
            {t("quotes.answer.jump")}
          </a>
        )}
      </QuoteHeader>
      <Standing {...sent} />
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_19.5rem] print:block">
        <div className="min-w-0">
          <QuotePaper document={document} />
        </div>
        <div
          id="answer"
          className="grid grid-cols-1 items-start gap-4 md:max-xl:grid-cols-2 print:hidden"
        >
          {acceptance && (
            <ConfirmationCard
              acceptance={acceptance}
              status={quote.status}
              pdf={`/quotes/${id}/confirmation`}
            />
          )}
          {staff && <Questions party={actor} quoteId={id} reply={submitReply} />}
          {staff && followUp && (
            <Delivery {...sent} followUp={followUp} mail={actions.mailQuoteTo}>
              <LinkToPassOn actor={actor} id={id} renew={renewQuoteLink} revoke={revokeQuoteLink} />
            </Delivery>
          )}
          <Answer {...sent} accept={actions.submitAcceptance} decline={actions.submitDecline} />
          {!staff && <Questions party={actor} quoteId={id} ask={submitQuestion} />}
          {followUp && (
            <Manage
              quote={quote}
              followUp={followUp}
              actions={{
                revise: actions.startRevision,
                copy: actions.startCopy,
                withdraw: actions.submitWithdrawal,
                comment: actions.submitQuoteComment,
              }}
            />
          )}
          <Revisions quote={quote} />
          <History quote={quote} />
        </div>
      </div>
    </>
  );
});
