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
  const fields = (Object.keys(after) as ImportField[]).filter(
    (field) => (after[field] ?? "") !== (before?.[field] ?? ""),
  );
  if (before && fields.length === 0) return undefined;
  const pick = (values: Values): Values =>
    Object.fromEntries(fields.map((field) => [field, values[field]]));
  return { row, subject, before: before && pick(before), after: pick(after) };
}

const BATCH_ROWS = 10_000;

/** Writes records a batch at a time, each as JSON for `jsonb_to_recordset`. */
export async function inBatches(
  records: object[],
  write: (json: string) => Promise<unknown>,
  progress?: (share: number) => Promise<void>,
): Promise<void> {
  for (let done = 0; done < records.length; done += BATCH_ROWS) {
    await progress?.(done / records.length);
    await write(JSON.stringify(records.slice(done, done + BATCH_ROWS)));
  }
}
