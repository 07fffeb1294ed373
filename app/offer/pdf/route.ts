import { getOffer } from "@/lib/desk/answers/offer";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { frozenPdf } from "@/lib/desk/quotes/frozen-pdf";
import { guestDownload } from "@/lib/entry/web/guest";
import { pdfDownload } from "@/lib/entry/web/pdf-download";

export const GET = guestDownload(async (guest) =>
  pdfDownload(quotePaper((await getOffer(guest)).document), await frozenPdf(guest.quoteId)),
);
