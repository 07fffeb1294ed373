import type { LineKind, VatTreatment } from "@/lib/platform/database/generated/enums";
import { readStored } from "@/lib/platform/database/stored";
import { readSnapshot, type DesignSnapshot } from "@/lib/desk/designs/snapshot";
import type { Locale } from "@/lib/formats/i18n/locales";
import type { Totals } from "@/lib/formats/money/totals";

/** Whether a line can be supplied. It is for the customer, so it never holds the stock figure. */
export interface Availability {
  /** How much of the quantity is in stock. `unknown` when the list gives no stock. */
  inStock: "all" | "some" | "none" | "unknown";
  /** For what is not. */
  leadTimeDays: number | null;
  /** The day that the stock figure dates from. */
  asOf: string | null;
}

export interface DocumentLine {
  kind: LineKind;
  /** The article's. Empty on a free line or carriage. */
  code: string;
  /** These two are absent from the first release's quotes, where a part's code was its article's. */
  brand?: string;
  part?: string;
  erpItem: string;
  description: string;
  /** For a drive's part, the total for all the drives. */
  quantity: number;
  /** Absent for pieces. */
  unit?: string;
  /** Null, like `net`, on wording and on a draft's line that nobody has priced. Negative on a rebate. */
  unitPrice: string | null;
  discountPct: string;
  net: string | null;
  /** An index into `drives`. A drive's lines follow each other. */
  drive: number | null;
  availability?: Availability;
  /** The least quantity that its price holds for, when that is more than one. */
  holdsFrom?: number;
}

/** A heading or a text has no quantity and no price. */
export function isWording({ kind }: { kind: LineKind }): boolean {
  return kind === "heading" || kind === "text";
}

/** An alternative or an option: a drive or a line that the customer can take or leave. */
export interface Choosable {
  /** One alternative of each number is taken. Null for an option. */
  choice: number | null;
  name: string;
  /** Indexes into `lines`. */
  lines: number[];
  /** The index of the pick that it cannot be taken without: an optional spare's drive. */
  needs?: number;
}

export interface DocumentDrive {
  name: string;
  quantity: number;
  designId: string;
  designRevision: number;
  snapshot: DesignSnapshot;
}

/**
 * The customer's copy of a quote, frozen when it is sent. It holds no cost, margin or internal note.
 * Amounts are decimal strings, days are YYYY-MM-DD, and a text that was left out is empty.
 */
export interface QuoteDocument {
  /**
   * 2 brings picks, units, wording and rebates; 3, fees, availability, net unit prices and the
   * deposit; 4, what an order in part must keep to.
   */
  version: 1 | 2 | 3 | 4;
  locale: Locale;
  currency: string;
  timeZone: string;
  sample: boolean;
  /** Null on a draft. */
  number: string | null;
  revision: number;
  title: string;
  issuedOn: string;
  validUntil: string;
  seller: {
    name: string;
    legalForm: string;
    capital: string;
    /** One or more lines. */
    office: string;
    siren: string;
    rcsTown: string;
    vatNumber: string;
    phone: string;
    email: string;
    /** A `data:` address. */
    logo: string | null;
  };
  salesperson: { name: string; email: string };
  customer: {
    name: string;
    /** Their number in the distributor's ERP. */
    customerNumber: string;
    vatNumber: string;
    siret?: string;
    contact: { name: string; email: string; phone: string } | null;
    billingAddress: string[];
    deliveryAddress: string[];
    /** Their own reference for the enquiry. */
    reference: string;
  };
  drives: DocumentDrive[];
  lines: DocumentLine[];
  picks?: Choosable[];
  /** Of the priced lines, with the first alternative of each choice and no option. */
  totals: Totals;
  vatTreatment: VatTreatment;
  /** Why no VAT is charged. */
  vatMention: string;
  leadTime: string;
  paymentTerms: string;
  deliveryTerms: string;
  /** The share of the total, VAT included, to be paid on ordering. */
  depositPct?: string;
  wholeOrder?: true;
  /** The least order, before the rebate and without fees, that the rebate holds for. */
  rebateFrom?: string;
  note: string;
}

/** A document without its bulk, for a query that selects `document - '{drives,seller}'`. */
export type QuoteFigures = Omit<QuoteDocument, "drives" | "seller">;

export function readQuoteFigures(json: unknown): QuoteFigures {
  return readStored<QuoteFigures>("quote document", json, [1, 2, 3, 4]);
}

export function readQuoteDocument(json: unknown): QuoteDocument {
  const document = readQuoteFigures(json) as QuoteDocument;
  const drives = document.drives.map((drive) => ({
    ...drive,
    snapshot: readSnapshot(drive.snapshot),
  }));
  return { ...document, drives };
}
