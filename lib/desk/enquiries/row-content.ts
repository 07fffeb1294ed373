import type { Drive, Duty, Reason } from "@/lib/engine";
import type { RowProblem } from "@/lib/formats/files/table";
import { readStored } from "@/lib/platform/database/stored";

export interface FaultyRow {
  state: "faulty";
  texts: Record<string, string>;
  problems: RowProblem[];
}

/** What became of one row of an enquiry. */
export type RowContent = { version: 1 } & (
  | { state: "sized"; duty: Duty; drive: Drive }
  | { state: "no-drive"; duty: Duty; reasons: Reason[] }
  | FaultyRow
);

export function readRowContent(json: unknown): RowContent {
  return readStored<RowContent>("enquiry row", json, [1]);
}

export function rowColumns(content: RowContent): { sized: boolean; content: object } {
  return { sized: content.state === "sized", content };
}
