import type { Drive, Duty, Reason } from "@/lib/engine";
import type { RowProblem } from "@/lib/formats/files/table";

/** What became of one row of an enquiry. */
export type RowContent = { version: 1 } & (
  | { state: "sized"; duty: Duty; drive: Drive }
  | { state: "no-drive"; duty: Duty; reasons: Reason[] }
  | { state: "faulty"; texts: Record<string, string>; problems: RowProblem[] }
);

export function readRowContent(json: unknown): RowContent {
  const version = (json as { version?: unknown } | null)?.version;
  if (version !== 1) throw new Error(`Unknown enquiry row version ${String(version)}`);
  return json as RowContent;
}

export function rowColumns(content: RowContent): { sized: boolean; content: object } {
  return { sized: content.state === "sized", content };
}
