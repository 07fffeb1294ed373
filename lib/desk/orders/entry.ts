/** A quote or a design in an export. A text that it does not have is empty. */
export interface EntryHead {
  id: string;
  number: string;
  revision: number;
  title: string;
  /** When it was accepted, sent or saved, in the company's time zone. */
  day: string;
  customerName: string;
  customerNumber: string;
  orderReference: string;
  salesperson: string;
  /** Null for a design, which has no quoted price. */
  net: string | null;
  /** An order whose quantities a total takes back. Absent from older batches. */
  cancelled?: boolean;
}

export interface EntryLine {
  code: string;
  /** Absent from older batches. */
  brand?: string;
  erpItem: string;
  description: string;
  quantity: number;
  /** Empty or absent for pieces. */
  unit?: string;
  unitPrice: string | null;
  discountPct: string;
  leadTimeDays: number | null;
  carriage: boolean;
  /** Its price is negative. Absent from a design and from older batches. */
  rebate?: boolean;
  /** Nothing to purchase. Absent from a design and from older batches. */
  fee?: boolean;
}

export interface Entry extends EntryHead {
  lines: EntryLine[];
}
