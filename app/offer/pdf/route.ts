import { getGuestQuote } from "@/lib/desk/quotes/guests/guest-quote";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { frozenPdf } from "@/lib/desk/quotes/delivery/frozen-pdf";
import { guestDownload } from "@/lib/entry/web/guest";
import { pdfDownload } from "@/lib/entry/web/pdf-download";

export const GET = guestDownload(async (guest) =>
  pdfDownload(quotePaper((await getGuestQuote(guest)).document), await frozenPdf(guest.quoteId)),
);
