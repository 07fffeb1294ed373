import type { ReadOptions } from "@/lib/formats/files/read-table";

export interface FileOptions extends Omit<ReadOptions, "columns" | "vatPct"> {
  json?: boolean;
  /** A price list to size or check from. */
  prices?: string;
  column?: ReadOptions["columns"];
  /** The same as `column`, for that price list. */
  pricesColumn?: ReadOptions["columns"];
  vat?: string;
}
