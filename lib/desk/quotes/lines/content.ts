import type { QuoteDrive } from "@/lib/platform/database/generated/client";
import type { Line } from "./lines";

export type Drive = Omit<QuoteDrive, "quoteId" | "asSold"> & { asSold?: object };

export interface Content {
  drives: Drive[];
  lines: Line[];
}
