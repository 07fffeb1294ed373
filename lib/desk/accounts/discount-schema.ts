import { z } from "zod";
import type { DiscountScope } from "@/lib/platform/database/generated/enums";
import * as field from "@/lib/platform/forms/fields";

export const discountKinds = ["belt", "pulley", "bush"] as const;
export type DiscountKind = (typeof discountKinds)[number];

export interface DiscountChange {
  scope: DiscountScope;
  key: string;
  /** Null removes the discount. Zero is a discount: none, whatever the general one. */
  discountPct: string | null;
  /** The form field that a refusal goes beside. */
  field: string;
}

export const familyKey: field.Field<string> = field
  .text(100)
  .transform((text) => text.replace(/\s+/g, " ").toUpperCase());

export function discountField({ scope, key }: Pick<DiscountChange, "scope" | "key">): string {
  return `${scope}:${key}`;
}

const percent = field.optional(field.percent, null);

/** A field for each kind and for each family that the account has, and a pair to add a family. */
export const discountsSchema = z
  .object({ accountId: field.id, newFamily: field.optional(familyKey, ""), newPct: percent })
  .catchall(z.unknown())
  .transform(({ accountId, newFamily, newPct, ...posted }, context) => {
    const changes: DiscountChange[] = [];
    for (const [name, text] of Object.entries(posted)) {
      const kind = discountKinds.find((key) => name === discountField({ scope: "kind", key }));
      const key = kind ?? familyKey.safeParse(/^family:(.+)/.exec(name)?.[1]).data;
      if (!key) continue;
      const { data = null, error } = percent.safeParse(text);
      for (const issue of error?.issues ?? []) context.addIssue({ ...issue, path: [name] });
      changes.push({ scope: kind ? "kind" : "family", key, discountPct: data, field: name });
    }
    if (newFamily && newPct !== null) {
      changes.push({ scope: "family", key: newFamily, discountPct: newPct, field: "newPct" });
    } else if (newFamily || newPct !== null) {
      field.refuse(context, { key: "common.field.required" }, newFamily ? "newPct" : "newFamily");
    }
    return { accountId, changes };
  });
