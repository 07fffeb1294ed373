import type { ImportKind, ImportStatus } from "@/lib/platform/database/generated/enums";
import { readStored } from "@/lib/platform/database/stored";
import type { ReadOptions } from "@/lib/formats/files/read-table";
import type { RowProblem } from "@/lib/formats/files/table";
import type { TableSource } from "@/lib/formats/files/spec";
import type { Locale } from "@/lib/formats/i18n/locales";
import type { Message } from "@/lib/formats/i18n/translator";
import type { Change, ImportField } from "@/lib/platform/import-plan";
import type { CatalogueEffect } from "@/lib/desk/catalogue/importing/plan-prices";

/** What the manager has decided so far. Stored as JSON. */
export interface Choices {
  version: 1;
  locale: Locale;
  read: ReadOptions;
  /** The price list that the file is for, by name. Absent: found from its codes. */
  list?: string;
  skipFaulty?: boolean;
  removeAbsent?: boolean;
}

/** How the file was understood. */
export interface Layout {
  source: TableSource;
  fields: { field: ImportField; required: boolean; column?: number }[];
  unresolved: ImportField[];
  /** Why some of them are. Absent from a report of release 1.0.0. */
  doubts?: Message[];
  notes: Message[];
  titles: string[];
  firstRows: { row: number; cells: string[] }[];
}

export interface Effect {
  counts: Record<"created" | "changed" | "unchanged" | "faulty" | "absent", number>;
  /** Of a price list only. */
  catalogue?: CatalogueEffect;
  /** The first few of each; the downloadable report has them all. */
  created: Change[];
  changed: Change[];
  problems: RowProblem[];
}

/** What the last step found. Stored as JSON. No `effect` means that columns must be pointed out. */
export interface Report {
  version: 1;
  layout?: Layout;
  effect?: Effect;
  failure?: Message;
}

export const readChoices = (json: unknown): Choices =>
  readStored<Choices>("import choice", json, [1]);

/** There is none until the first step ends. */
export const readReport = (json: unknown): Report =>
  readStored<Report>("import report", json ?? { version: 1 }, [1]);

export interface ImportView {
  id: string;
  kind: ImportKind;
  accountId: string | null;
  fileName: string;
  authorName: string;
  status: ImportStatus;
  step: number;
  progressPct: number;
  updatedAt: Date;
  choices: Choices;
  report: Report;
}
