import type { ReactNode } from "react";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { PaperView } from "./paper-view";

export function QuotePaper({ document }: { document: QuoteDocument }): ReactNode {
  return <PaperView paper={quotePaper(document)} />;
}
