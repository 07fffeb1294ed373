import { setTimeout } from "node:timers/promises";
import type { Transaction } from "@/lib/platform/database/client";
import type { RowProblem } from "@/lib/formats/files/table";
import type { Messages } from "@/lib/formats/i18n/translator";

/** Every field of every kind of list: each has a name among the messages. */
export type ImportField = keyof Messages["files"]["fields"];
export type FieldValue = string | number | null;
export type Values = Partial<Record<ImportField, FieldValue>>;

export const moneyFields: readonly ImportField[] = ["price", "cost"];

export interface Change {
  row: number;
  /** The code or name. */
  subject: string;
  /** Absent for a new record. Both hold only what differs. */
  before?: Values;
  after: Values;
}

/** What a file would do to the database as it now stands. */
export interface Plan {
  changes: Change[];
  unchanged: number;
  problems: RowProblem[];
  /** Records that the file does not mention, where it can replace a whole list. */
  absent: number;
  write(tx: Transaction, progress: (share: number) => Promise<void>): Promise<void>;
  removeAbsent?(tx: Transaction): Promise<void>;
}

/** Undefined when nothing differs. */
export function compare(
  row: number,
  subject: string,
  before: Values | undefined,
  after: Values,
): Change | undefined {
  const [was, is]: [Values, Values] = [{}, {}];
  let differs = false;
  for (const field of Object.keys(after) as (keyof Values)[]) {
    if ((after[field] ?? "") === (before?.[field] ?? "")) continue;
    differs = true;
    is[field] = after[field];
    if (before) was[field] = before[field];
  }
  return before && !differs ? undefined : { row, subject, before: before && was, after: is };
}

const BATCH_ROWS = 10_000;
/** Long enough for a batch to have left for the database. */
const SENDING_MS = 20;

/** Writes records a batch at a time, each as JSON for `jsonb_to_recordset`. */
export async function inBatches(
  records: object[],
  write: (json: string) => Promise<unknown>,
  progress?: (share: number) => Promise<void>,
): Promise<void> {
  const batch = (from: number): string => JSON.stringify(records.slice(from, from + BATCH_ROWS));
  let json = batch(0);
  for (let done = 0; done < records.length; done += BATCH_ROWS) {
    // The next batch is made, and the progress noted, while the database writes this one.
    const next = setTimeout(SENDING_MS).then(() => batch(done + BATCH_ROWS));
    [json] = await Promise.all([next, write(json), progress?.(done / records.length)]);
  }
}
