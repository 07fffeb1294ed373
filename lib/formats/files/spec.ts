import type { Message } from "@/lib/formats/i18n/translator";
import type { DecimalMark } from "@/lib/formats/input/number";
import type { Encoding } from "./encodings";

/** What a form posts for a field whose column is left to the reader, which may then ask. */
export const UNDECIDED = "?";

/** What a user can settle when the file does not say. */
export interface ReadOptions {
  /** A column by its letter or title for each field; an empty string leaves the field out. */
  columns?: Partial<Record<string, string>>;
  sheet?: string;
  decimalMark?: DecimalMark;
  encoding?: Encoding;
  /** The currency that prices must be in. Without it, the file's prevailing one. */
  currency?: string;
  /** How many articles a price is for, whatever the titles say. */
  per?: number;
  /** The VAT that prices include, to be taken off. */
  vatPct?: string;
}

export interface TableSource {
  encoding?: string;
  separator?: string;
  sheet?: string;
  /** Every visible sheet of a workbook. */
  sheets: string[];
}

/** All that a file says about the figures of one column. */
export interface Wording {
  title: string;
  /** What the title has in brackets, beyond a name of its field. */
  note: string;
  /** The lines above and below the list, and the name of its sheet. */
  remarks: readonly string[];
  /** The heading over the rows in question; empty for the whole list. */
  heading: string;
}

/** What one kind of list holds. */
export interface TableSpec<Field extends string> {
  /** Each field's titles as patterns over `titleWords`, the surest first. */
  titles: Partial<Record<Field, readonly RegExp[]>>;
  required: readonly Field[];
  /** Fields that hold figures: their decimal marks speak for one another, and their wording counts. */
  numeric: readonly Field[];
  maxRows: number;
  /** A title less the terms, such as a unit, that this kind of list knows. */
  bare?(title: string): string;
  /** Why a column of figures cannot be read unasked. By default, any note but "%" is a reason. */
  doubt?(field: Field, wording: Wording, options: ReadOptions): Message | undefined;
}
