/** Spreadsheets run text that starts like this. Leading apostrophes count, so guarding can be undone. */
const FORMULA = /^[\s']*[=+\-@＝＋－＠]|^'*[\t\r]/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** 0 is A, 26 is AA. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

/** A is 0, AA is 26. */
export function columnIndex(letters: string): number {
  let index = 0;
  for (const letter of letters) index = index * 26 + letter.charCodeAt(0) - 64;
  return index - 1;
}

/** Pads `1.005` to `1.0050`, which nobody can take for a thousand and five. */
export function unambiguous(decimal: string): string {
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(decimal) ? `${decimal}0` : decimal;
}

/** A value to write. A string is always text; `decimal` is exact, like `"13.75"`; `date` is ISO. */
export type OutputCell = string | number | { decimal: string } | { date: string } | null;

export interface OutputTable {
  header: readonly string[];
  /** Pulled as the file is sent, so a generator over a cursor keeps memory flat. */
  rows: Iterable<readonly OutputCell[]> | AsyncIterable<readonly OutputCell[]>;
  sheetName?: string;
  /** Column widths in a workbook, in characters. */
  widths?: readonly number[];
}
