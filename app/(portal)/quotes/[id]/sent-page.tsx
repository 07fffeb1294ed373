import type { ReactNode } from "react";
import { FilesCard } from "@/components/attachments/files-card";
import { QuotePaper } from "@/components/documents/quote-paper";
import { KeptRefusal } from "@/components/form/kept-refusal";
import { Answer } from "@/components/quotes/answer/answer";
import { ConfirmationCard } from "@/components/quotes/answer/confirmation-card";
import { CorrectReference } from "@/components/quotes/answer/correct-reference";
import { History } from "@/components/quotes/history";
import { QuoteHeader } from "@/components/quotes/quote-header";
import { Revisions } from "@/components/quotes/revisions";
import { Delivery } from "@/components/quotes/sent/delivery";
import { FollowUp } from "@/components/quotes/sent/follow-up";
import { LinkToPassOn } from "@/components/quotes/sent/link-to-pass-on";
import { Manage } from "@/components/quotes/sent/manage";
import { Questions } from "@/components/quotes/sent/questions";
import { SentActions } from "@/components/quotes/sent/sent-actions";
import { Standing } from "@/components/quotes/sent/standing";
import { listFiles } from "@/lib/desk/quotes/attachments/get-files";
import { getAcceptance } from "@/lib/desk/quotes/delivery/confirmation";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getInternals, getQuote, visibleQuote } from "@/lib/desk/quotes/queries/get-quote";
import type { Actor } from "@/lib/platform/auth/actor";
import * as fileActions from "../../attachments/actions";
import { repeatOrder } from "../../order/actions";
import * as actions from "../actions";
import * as answers from "../answer-actions";
import * as delivery from "../delivery-actions";

export async function sentPage(actor: Actor, id: string): Promise<ReactNode> {
  const { decidedAt } = await visibleQuote(actor, id);
  const staff = actor.role !== "customer";
  const [quote, document, internals, acceptance, files] = await Promise.all([
    getQuote(actor, id),
    getQuoteDocument(actor, id),
    staff ? getInternals(actor, id) : undefined,
    decidedAt && getAcceptance(actor, id),
    listFiles(actor, { quoteId: id }),
  ]);
  const sent = { actor, quote, document };
  const asking = { party: actor, quoteId: id, files };
  return (
    <>
      <QuoteHeader actor={actor} quote={quote}>
        <SentActions
          {...sent}
          exported={Boolean(internals?.exportBatch)}
          actions={{
            revise: actions.startRevision,
            copy: actions.startCopy,
            orderAgain: repeatOrder,
          }}
        />
      </QuoteHeader>
      <KeptRefusal />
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
            >
              {quote.status === "accepted" && (
                <CorrectReference quote={quote} action={answers.submitOrderReference} />
              )}
            </ConfirmationCard>
          )}
          {staff && internals && (
            <>
              <Questions {...asking} reply={answers.submitReply} />
              <Delivery {...sent} actor={actor} mails={internals.mails}>
                <LinkToPassOn
                  {...{ actor, id }}
                  renew={answers.renewQuoteLink}
                  revoke={answers.revokeQuoteLink}
                />
              </Delivery>
              <FollowUp
                {...{ quote, document, internals }}
                call={delivery.submitCall}
                remind={delivery.sendReminder}
              />
            </>
          )}
          <Answer {...sent} accept={actions.submitAcceptance} decline={actions.submitDecline} />
          <FilesCard {...{ actor, id, files }} on="quote" actions={fileActions} />
          {!staff && <Questions {...asking} ask={answers.submitQuestion} />}
          {internals && (
            <Manage
              {...{ quote, internals }}
              actions={{ withdraw: actions.submitWithdrawal, comment: actions.submitQuoteComment }}
            />
          )}
          <Revisions quote={quote} />
          <History quote={quote} />
        </div>
      </div>
    </>
  );
}
