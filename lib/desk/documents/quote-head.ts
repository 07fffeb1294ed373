import type { QuoteDocument } from "./quote-document";
import { letterhead, wordsOf } from "./letterhead";
import { known, type Paper } from "@/lib/formats/paper/paper";

/** The top and foot of any paper made from a quote. */
export function quoteHead(document: QuoteDocument): Omit<Paper, "title" | "blocks"> {
  const { t, f } = wordsOf(document);
  const { number, revision } = document;
  return {
    ...letterhead(document, number ? [] : [t("documents.draftMark")]),
    reference: t("documents.reference", { name: number ?? t("documents.draft"), revision }),
    facts: known([
      [t("documents.date"), f.day(document.issuedOn)],
      [t("documents.customer"), document.customer.name],
      [t("documents.yourReference"), document.customer.reference],
    ]),
  };
}
