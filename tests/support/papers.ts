import { getDocumentProxy } from "unpdf";
import { lineNet, totals } from "@/lib/formats/money/totals";
import type { DocumentLine, QuoteDocument } from "@/lib/desk/documents/quote-document";

export function quoteLine(fields: Partial<DocumentLine> = {}): DocumentLine {
  const line = {
    kind: "article" as const,
    code: "480 H 200",
    erpItem: "",
    description: "Courroie crantée H, 96 dents",
    quantity: 1,
    unitPrice: "37.45",
    discountPct: "0",
    drive: null,
    ...fields,
  };
  const { unitPrice } = line;
  return { ...line, net: unitPrice === null ? null : lineNet({ ...line, unitPrice }) };
}

/** A made-up French quote with every field filled in. */
export function quoteDocument(fields: Partial<QuoteDocument> = {}): QuoteDocument {
  const lines = fields.lines ?? [quoteLine()];
  return {
    version: 1,
    locale: "fr",
    currency: "EUR",
    timeZone: "Europe/Paris",
    sample: false,
    number: "DEV-2026-00042",
    revision: 2,
    title: "Ventilation de l’atelier",
    issuedOn: "2026-03-02",
    validUntil: "2026-04-01",
    seller: {
      name: "Transmissions Exemple",
      legalForm: "SAS",
      capital: "150 000 €",
      office: "12 rue des Poulies\n69007 Lyon",
      siren: "000 000 001",
      rcsTown: "Lyon",
      vatNumber: "FR00000000001",
      phone: "04 00 00 00 00",
      email: "ventes@example.com",
      logo: null,
    },
    salesperson: { name: "Camille Exemple", email: "camille@example.com" },
    customer: {
      name: "Minoterie Exemple",
      customerNumber: "C-0007",
      vatNumber: "FR00000000002",
      contact: { name: "Dominique Exemple", email: "achats@example.org", phone: "03 00 00 00 00" },
      billingAddress: ["4 quai du Moulin", "21000 Dijon"],
      deliveryAddress: ["ZI des Meules", "21300 Chenôve"],
      reference: "DA-118",
    },
    drives: [],
    lines,
    totals: totals(lines.map(({ net }) => ({ net: net ?? "0", vatRatePct: "20" }))),
    vatTreatment: "domestic",
    vatMention: "",
    leadTime: "Dix jours ouvrés",
    paymentTerms: "30 jours fin de mois",
    deliveryTerms: "Départ entrepôt",
    note: "",
    ...fields,
  };
}

export interface PrintedText {
  text: string;
  /** In points, from the bottom left corner of the page. */
  x: number;
  y: number;
  width: number;
}

/** Any run of spaces as one plain space: a PDF reader does not tell their kinds apart. */
export function plain(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages: { text: string; items: PrintedText[] }[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const content = await (await pdf.getPage(number)).getTextContent();
    const runs = content.items.filter((item) => "str" in item);
    const items = runs
      .map(({ str, transform, width }) => ({
        text: plain(str),
        x: transform[4],
        y: transform[5],
        width,
      }))
      .filter(({ text }) => text);
    pages.push({
      items,
      text: plain(runs.map(({ str, hasEOL }) => (hasEOL ? `${str} ` : str)).join("")),
    });
  }
  await pdf.destroy();
  return { pages, text: pages.map(({ text }) => text).join(" ") };
}
