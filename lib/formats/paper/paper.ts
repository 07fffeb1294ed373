import type { Figure } from "@/lib/formats/drawing/figure";
import type { StepText } from "@/lib/formats/i18n/engine-text";
import type { Locale } from "@/lib/formats/i18n/locales";

export type Fact = [label: string, value: string];

export interface Panel {
  title: string;
  /** The first is the name. */
  lines: string[];
}

export interface Alert {
  text: string;
  serious: boolean;
}

export interface Column {
  header: string;
  kind: "code" | "text" | "figure";
  /** In points. The column that has none takes the rest. */
  width?: number;
}

/** `missing` marks a value that someone has yet to give; a `note` is printed small, under its text. */
export type Cell = string | { missing: string } | { text: string; note: string };

export interface RowGroup {
  /** Opens a section of the table. */
  heading?: string;
  /** The label of a box to tick, before the title. */
  tick?: string;
  title?: string;
  /** Facing the title. */
  amount?: string;
  detail?: string;
  rows: Cell[][];
  alerts?: Alert[];
}

export interface Blocks {
  panels: { panels: Panel[] };
  title: { text: string; detail?: string; newPage?: boolean };
  heading: { text: string };
  text: { text: string };
  facts: { facts: Fact[] };
  alerts: { title?: string; alerts: Alert[] };
  table: { columns: Column[]; groups: RowGroup[] };
  totals: { rows: Fact[]; total: Fact; notes: string[] };
  agreement: { terms: Fact[]; title: string; prompt: string };
  figure: { figure: Figure };
  steps: { steps: StepText[] };
}

export type Block = { [Kind in keyof Blocks]: { kind: Kind } & Blocks[Kind] }[keyof Blocks];

/** A document with every word and figure already written, so that page and PDF cannot disagree. */
export interface Paper {
  locale: Locale;
  title: string;
  /** Its number or name, repeated on every page. */
  reference: string;
  issuer: { name: string; logo: string | null; lines: string[] };
  facts: Fact[];
  /** "Draft", "Sample data". */
  marks: string[];
  blocks: Block[];
  legal: string;
  /** The words around the numbers in "Page 1 of 2". */
  paging: { page: string; of: string };
}

export function textOf(cell: Cell): string {
  return typeof cell === "string" ? cell : "missing" in cell ? cell.missing : cell.text;
}

export function noteOf(cell: Cell): string {
  return typeof cell === "object" && "note" in cell ? cell.note : "";
}

export function isMissing(cell: Cell): boolean {
  return typeof cell === "object" && "missing" in cell;
}

export function given<T>(items: (T | false | "" | 0 | null | undefined)[]): T[] {
  return items.filter((item): item is T => Boolean(item));
}

/** Leaves out the facts that have no value. */
export function known(facts: [label: string, value: string | false | null | undefined][]): Fact[] {
  return facts.filter((fact): fact is Fact => Boolean(fact[1]));
}
