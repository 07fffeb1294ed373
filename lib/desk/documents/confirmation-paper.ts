import { given, known, type Block, type Panel, type Paper } from "@/lib/formats/paper/paper";
import type { Words } from "@/lib/formats/i18n/words";
import type { Acceptance as Stored } from "@/lib/platform/database/generated/client";
import { changedFacts, chosenFacts } from "./choice-words";
import { asOrdered, type Selection } from "./ordered";
import { wordsOf } from "./letterhead";
import type { QuoteDocument } from "./quote-document";
import { quotePaper } from "./quote-paper";

export type Acceptance = Omit<Stored, "pdf">;

function signature(acceptance: Acceptance, document: QuoteDocument, { t, f }: Words): Block {
  const { name, reference, acceptedAt, way, recordedBy } = acceptance;
  const panels = given<Panel>([
    {
      title: t("replies.confirmation.by"),
      lines: given([name, document.customer.name]),
    },
    {
      title: t("replies.confirmation.on"),
      lines: [f.dateTime(acceptedAt), t(`replies.confirmation.way.${way}`, { recordedBy })],
    },
    reference && { title: t("quotes.answer.orderReference"), lines: [reference] },
  ]);
  return { kind: "panels", panels };
}

function choiceTable(document: QuoteDocument, selection: Selection, words: Words): Block | false {
  const { t } = words;
  const rows = chosenFacts(document, selection, words);
  return (
    Boolean(document.picks?.length) &&
    (rows.length > 0 || selection.quantities.length === 0) && {
      kind: "table",
      columns: [
        { header: t("replies.confirmation.choices"), kind: "text" },
        { header: t("documents.columns.net"), kind: "figure", width: 62 },
      ],
      groups: [{ rows: rows.length > 0 ? rows : [[t("replies.confirmation.noOption"), ""]] }],
    }
  );
}

function changeTable(document: QuoteDocument, selection: Selection, words: Words): Block | false {
  const rows = changedFacts(document, selection, words);
  return (
    rows.length > 0 && {
      kind: "table",
      columns: [
        { header: words.t("ordering.part.differs"), kind: "text" },
        { header: words.t("ordering.part.ordered"), kind: "figure", width: 140 },
      ],
      groups: [{ rows }],
    }
  );
}

/** The quote as it was ordered, under who accepted it, and with its signature box filled in. */
export function confirmationPaper(
  document: QuoteDocument,
  selection: Selection,
  acceptance: Acceptance,
): Paper {
  const words = wordsOf(document);
  const { t, f } = words;
  const { customer } = document;
  const quote = quotePaper(asOrdered(document, selection));
  const date = f.date(acceptance.acceptedAt);
  const prompt = t("replies.confirmation.signed", {
    date,
    name: acceptance.name || customer.name,
  });
  return {
    ...quote,
    title: t("replies.confirmation.title"),
    facts: known([
      [t("replies.confirmation.quoteDate"), f.day(document.issuedOn)],
      [t("documents.yourReference"), customer.reference],
      [t("documents.quote.customerNumber"), customer.customerNumber],
    ]),
    blocks: given<Block>([
      { kind: "title", text: t("replies.confirmation.heading") },
      signature(acceptance, document, words),
      choiceTable(document, selection, words),
      changeTable(document, selection, words),
      ...quote.blocks.map((block) => (block.kind === "agreement" ? { ...block, prompt } : block)),
    ]),
  };
}
