import type { LineKind, VatTreatment } from "@/lib/platform/database/generated/enums";
import { readSnapshot, type DesignSnapshot } from "@/lib/desk/designs/snapshot";
import type { Locale } from "@/lib/formats/i18n/locales";
import type { Totals } from "@/lib/formats/money/totals";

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
  /** Null, like `net`, on a draft's line that nobody has priced. */
  unitPrice: string | null;
  discountPct: string;
  net: string | null;
  /** An index into `drives`. A drive's lines follow each other; lines of no drive come last. */
  drive: number | null;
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
  version: 1;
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
    contact: { name: string; email: string; phone: string } | null;
    billingAddress: string[];
    deliveryAddress: string[];
    /** Their own reference for the enquiry. */
    reference: string;
  };
  drives: DocumentDrive[];
  lines: DocumentLine[];
  /** Of the priced lines. */
  totals: Totals;
  vatTreatment: VatTreatment;
  /** Why no VAT is charged. */
  vatMention: string;
  leadTime: string;
  paymentTerms: string;
  deliveryTerms: string;
  note: string;
}

export function readQuoteDocument(json: unknown): QuoteDocument {
  const document = json as QuoteDocument | null;
  if (document?.version !== 1) {
    throw new Error(`Unknown quote document version: ${String(document?.version)}`);
  }
  const drives = document.drives.map((drive) => ({
    ...drive,
    snapshot: readSnapshot(drive.snapshot),
  }));
  return { ...document, drives };
}
