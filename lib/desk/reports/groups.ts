import { PartKind } from "@/lib/platform/database/generated/enums";
import type { Translate } from "@/lib/formats/i18n/translator";

export const groupings = ["brand", "family"] as const;
export type Grouping = (typeof groupings)[number];

/** What to call the `key` of a `QuoteShare`. */
export function groupName(t: Translate, grouping: Grouping, key: string): string {
  if (key.startsWith("name:")) return key.slice("name:".length);
  const kind = Object.values(PartKind).find((one) => key === `kind:${one}`);
  return t(kind ? `reports.kind.${kind}` : `reports.none.${grouping}`);
}
