import type { Words } from "@/lib/formats/i18n/words";
import { shareOf } from "@/lib/formats/money/totals";
import { given, known, type Block, type Panel, type Paper } from "@/lib/formats/paper/paper";
import { pickLabels } from "./choice-words";
import { taken } from "./choices";
import { wordsOf } from "./letterhead";
import { isWording, type QuoteDocument } from "./quote-document";
import { quoteHead } from "./quote-head";
import { quoteNotes } from "./quote-notes";
import { quoteTable } from "./quote-table";

function parties({ customer, salesperson }: QuoteDocument, { t }: Words): Block {
  const { contact, billingAddress, deliveryAddress, vatNumber, siret } = customer;
  const panels = given<Panel>([
    {
      title: t("documents.customer"),
      lines: given([
        customer.name,
        ...billingAddress,
        siret && t("documents.legal.siret", { siret }),
        vatNumber && t("documents.legal.vat", { number: vatNumber }),
      ]),
    },
    deliveryAddress.length > 0 && {
      title: t("documents.quote.deliverTo"),
      lines: [customer.name, ...deliveryAddress],
    },
    contact && {
      title: t("documents.quote.attention"),
      lines: given([contact.name, contact.email, contact.phone]),
    },
    { title: t("documents.quote.salesperson"), lines: [salesperson.name, salesperson.email] },
  ]);
  return { kind: "panels", panels };
}

/** Says what the totals count, when the customer has a choice. */
function choiceNotes({ picks = [] }: QuoteDocument, { t }: Words): string[] {
  const labels = pickLabels(picks, { t });
  const counted = [...taken(picks, [])].map((index) => labels[index]);
  return given([
    counted.length > 0 && t("documents.choices.counted", { labels: counted.join(" · ") }),
    picks.some(({ choice }) => choice === null) && t("documents.choices.optionsLeftOut"),
  ]);
}

function totals(document: QuoteDocument, words: Words): Block {
  const [{ totals, vatMention }, { t, f }] = [document, words];
  const lines = document.lines.filter((line) => !isWording(line));
  const unpriced = lines.filter((line) => line.net === null).length;
  // With nothing priced, a total of zero would read as a price.
  const money = (amount: string): string =>
    unpriced > 0 && unpriced === lines.length ? "—" : f.money(amount);
  return {
    kind: "totals",
    rows: known([
      [t("documents.quote.net"), money(totals.net)],
      ...totals.vat.map(({ ratePct, base, amount }): [string, string] => [
        t("documents.quote.vat", { rate: f.percent(ratePct), base: money(base) }),
        money(amount),
      ]),
    ]),
    total: [t("documents.quote.gross"), money(totals.gross)],
    notes: given([
      unpriced > 0 && t("documents.quote.unpricedNote", { count: unpriced }),
      ...choiceNotes(document, words),
      vatMention,
    ]),
  };
}

function deposit({ depositPct, totals }: QuoteDocument, { t, f }: Words): string | undefined {
  return (
    depositPct &&
    t("documents.quote.depositText", {
      pct: f.percent(depositPct),
      amount: f.money(shareOf(totals.gross, depositPct)),
    })
  );
}

export function quotePaper(document: QuoteDocument): Paper {
  const words = wordsOf(document);
  const { t, f } = words;
  const { toSettle, shared, own } = quoteNotes(document.drives, words);
  return {
    ...quoteHead(document),
    title: t("documents.quote.title"),
    facts: known([
      [t("documents.date"), f.day(document.issuedOn)],
      [t("documents.quote.validUntil"), f.day(document.validUntil)],
      [t("documents.yourReference"), document.customer.reference],
      [t("documents.quote.customerNumber"), document.customer.customerNumber],
    ]),
    blocks: given<Block>([
      parties(document, words),
      document.title && { kind: "title", text: document.title },
      document.note && { kind: "text", text: document.note },
      toSettle.length > 0 && {
        kind: "alerts",
        title: t("documents.notes.toSettle"),
        alerts: toSettle,
      },
      shared.length > 0 && { kind: "alerts", alerts: shared },
      quoteTable(document, own, words),
      totals(document, words),
      {
        kind: "agreement",
        terms: known([
          [t("documents.quote.leadTime"), document.leadTime],
          [t("quotes.field.wholeOrder"), document.wholeOrder && t("ordering.part.wholeOnly")],
          [t("documents.quote.deposit"), deposit(document, words)],
          [t("documents.quote.payment"), document.paymentTerms],
          [t("documents.quote.delivery"), document.deliveryTerms],
        ]),
        title: t("documents.quote.agreed"),
        prompt: t(document.picks ? "documents.choices.sign" : "documents.quote.sign"),
      },
    ]),
  };
}
