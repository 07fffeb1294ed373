import { ConfirmationCard } from "@/components/quotes/answer/confirmation-card";
import { DeadLink } from "@/components/quotes/guest/dead-link";
import { GuestAnswer } from "@/components/quotes/guest/guest-answer";
import { GuestContact } from "@/components/quotes/guest/guest-contact";
import { KeptRefusal } from "@/components/form/kept-refusal";
import { GuestFiles } from "@/components/quotes/guest/guest-files";
import { listFiles } from "@/lib/desk/quotes/attachments/get-files";
import { GuestHeader } from "@/components/quotes/guest/guest-header";
import { GuestStanding } from "@/components/quotes/guest/guest-standing";
import { Questions } from "@/components/quotes/sent/questions";
import { QuotePaper } from "@/components/documents/quote-paper";
import { getAcceptance } from "@/lib/desk/quotes/delivery/confirmation";
import { getGuestQuote } from "@/lib/desk/quotes/guests/guest-quote";
import { guestQuotePath } from "@/lib/desk/quotes/delivery/quote-links";
import { guestPage } from "@/lib/entry/web/guest";
import { href } from "@/lib/formats/url";
import { acceptByLink, askByLink, declineByLink } from "./actions";

export default guestPage(
  async ({ guest, token }) => {
    const { quoteId } = guest;
    const [offer, acceptance, files] = await Promise.all([
      getGuestQuote(guest),
      getAcceptance(guest, quoteId),
      listFiles(guest, { quoteId }),
    ]);
    const { document, status } = offer;
    const file = (name: string): string => href(`${guestQuotePath}/${name}`, { token });
    return (
      <main>
        <GuestHeader offer={offer} pdf={file("pdf")}>
          <KeptRefusal />
          <GuestStanding {...{ offer, acceptance }} />
        </GuestHeader>
        {/* On a phone the answer comes first, so that a refused form or its result is in view. */}
        <div className="mx-auto grid max-w-6xl grid-cols-1 items-start gap-x-6 gap-y-4 px-4 py-6 lg:grid-cols-[minmax(0,1fr)_21rem] lg:grid-rows-[auto_1fr] print:block print:p-0">
          <div className="grid grid-cols-1 gap-4 lg:col-start-2 print:hidden">
            {status === "sent" && (
              <GuestAnswer {...{ document, token }} accept={acceptByLink} decline={declineByLink} />
            )}
            {acceptance && (
              <ConfirmationCard {...{ acceptance, status }} pdf={file("confirmation")} />
            )}
            <GuestFiles {...{ files, token }} />
            <Questions party={guest} {...{ quoteId, token, files }} ask={askByLink} />
          </div>
          <div id="quote" className="scroll-mt-4 lg:col-start-1 lg:row-span-2 lg:row-start-1">
            <QuotePaper document={document} />
          </div>
          <GuestContact offer={offer} />
        </div>
      </main>
    );
  },
  (reason) => <DeadLink reason={reason} />,
);
