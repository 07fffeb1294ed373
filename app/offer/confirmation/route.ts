import { getConfirmation } from "@/lib/desk/quotes/delivery/confirmation";
import { guestDownload } from "@/lib/entry/web/guest";
import { pdfDownload } from "@/lib/entry/web/pdf-download";

export const GET = guestDownload(async (guest) => {
  const { paper, pdf } = await getConfirmation(guest, guest.quoteId);
  return pdfDownload(paper, pdf);
});
