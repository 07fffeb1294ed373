import type { Locale } from "@/lib/formats/i18n/locales";

/** By Avery's reference, in millimetres. Each A4 sheet has its labels in the middle, 2.5 mm apart across. */
export const labelSheets = {
  L7163: { columns: 2, rows: 7, widthMm: 99.1, heightMm: 38.1 },
  L7165: { columns: 2, rows: 4, widthMm: 99.1, heightMm: 67.7 },
  L7160: { columns: 3, rows: 7, widthMm: 63.5, heightMm: 38.1 },
  /** A page of the label's own size, for a label printer. */
  single: { columns: 1, rows: 1, widthMm: 99.1, heightMm: 38.1 },
};

export type LabelSheet = keyof typeof labelSheets;

export const sheetNames = Object.keys(labelSheets) as LabelSheet[];

export interface Label {
  tag: string;
  name: string;
  belts: string;
  tensions: string[];
  url: string;
  /** Under the QR code. */
  prompt: string;
}

/** Labels with every word and figure already written. */
export interface Labels {
  locale: Locale;
  title: string;
  sheet: LabelSheet;
  /** How many places of the first sheet are already used. */
  skip: number;
  issuer: { name: string; phone: string };
  labels: Label[];
}
