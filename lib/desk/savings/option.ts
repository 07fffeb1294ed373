import type { DesignSource } from "@/lib/desk/designs/calculate";
import type { Drive, Reason } from "@/lib/engine";
import type { Message } from "@/lib/formats/i18n/translator";

export const optionKinds = ["same", "cogged", "new"] as const;
export type OptionKind = (typeof optionKinds)[number];

/** Something to sell for an existing drive. Its drive's parts are only what is to be bought. */
export interface Replacement {
  kind: OptionKind;
  drive: Drive;
  source: DesignSource;
}

export interface Option {
  kind: OptionKind;
  /** Absent when there is none, and then the notes and reasons say why. */
  replacement?: Replacement;
  notes: Message[];
  reasons?: Reason[];
}
