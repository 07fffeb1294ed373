import type { Words } from "@/lib/formats/i18n/words";
import type { DocumentLine, QuoteDocument } from "./quote-document";
import { driveSummary } from "@/lib/formats/paper/drive-text";
import { wordsOf } from "./letterhead";
import { given, known, type Block, type Cell, type Column } from "@/lib/formats/paper/paper";
import type { Panel, Paper, RowGroup } from "@/lib/formats/paper/paper";
import { quoteHead } from "./quote-head";
import { describeLine, ratingLine, soldAlerts } from "./line-words";

function parties({ customer, salesperson }: QuoteDocument, { t }: Words): Block {
  const { contact, billingAddress, deliveryAddress, vatNumber } = customer;
  const panels = given<Panel>([
    {
      title: t("documents.customer"),
      lines: given([
        customer.name,
        ...billingAddress,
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

function lineTable(document: QuoteDocument, words: Words): Block {
  const { t, f } = words;
  const row = (line: DocumentLine): Cell[] => [
    line.code,
    describeLine(line),
    f.number(line.quantity),
    line.unitPrice === null
      ? { missing: t("documents.quote.unpriced") }
      : f.unitPrice(line.unitPrice),
    Number(line.discountPct) === 0 ? "" : f.percent(line.discountPct),
    line.net === null ? { missing: "—" } : f.money(line.net),
  ];
  const rowsOf = (drive: number | null): Cell[][] =>
    document.lines.filter((line) => line.drive === drive).map(row);
  const drives = document.drives.map(({ name, quantity, snapshot }, index): RowGroup => ({
    title: t("documents.driveTimes", { name, quantity }),
    detail: given([driveSummary(snapshot.drive, words), ratingLine(snapshot.drive, words)]).join(
      "\n",
    ),
    rows: rowsOf(index),
    alerts: soldAlerts(snapshot.drive, words),
  }));
  const others = {
    title: drives.length > 0 ? t("documents.otherItems") : undefined,
    rows: rowsOf(null),
  };
  const columns: Column[] = [
    { header: t("documents.columns.code"), kind: "code", width: 88 },
    { header: t("documents.columns.description"), kind: "text" },
    { header: t("documents.columns.quantity"), kind: "figure", width: 28 },
    { header: t("documents.columns.unitPrice"), kind: "figure", width: 58 },
    { header: t("documents.columns.discount"), kind: "figure", width: 44 },
    { header: t("documents.columns.net"), kind: "figure", width: 62 },
  ];
  const groups = [...drives, others].filter((group) => group.rows.length > 0);
  return { kind: "table", columns, groups };
}

function totals({ totals, lines, vatMention }: QuoteDocument, { t, f }: Words): Block {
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
      vatMention,
    ]),
  };
}

export function quotePaper(document: QuoteDocument): Paper {
  const words = wordsOf(document);
  const { t, f } = words;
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
      lineTable(document, words),
      totals(document, words),
      {
        kind: "agreement",
        terms: known([
          [t("documents.quote.leadTime"), document.leadTime],
          [t("documents.quote.payment"), document.paymentTerms],
          [t("documents.quote.delivery"), document.deliveryTerms],
        ]),
        title: t("documents.quote.agreed"),
        prompt: t("documents.quote.sign"),
      },
    ]),
  };
}
