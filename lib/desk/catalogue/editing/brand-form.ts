import { z } from "zod";
import { wedgeBases } from "@/lib/engine";
import * as field from "@/lib/platform/forms/fields";
import type { BrandSetting } from "@/lib/desk/catalogue/articles/brands";

const maxDeratingPct = 90;

/** Each brand's fields are `N.key`, `N.rank` and so on. */
function group(posted: Record<string, unknown>): Record<string, Record<string, unknown>> {
  const brands: Record<string, Record<string, unknown>> = {};
  for (const [name, value] of Object.entries(posted)) {
    const [, index, column] = /^(\d+)\.(\w+)$/.exec(name) ?? [];
    if (index && column) brands[index] = { ...brands[index], [column]: value };
  }
  return brands;
}

export const brandFormSchema: z.ZodType<BrandSetting[]> = z
  .preprocess(
    group,
    z.record(
      z.string(),
      z.object({
        key: field.text(),
        rank: field.optional(field.integer(1, 999), null),
        basis: field.optional(field.choice(wedgeBases), null),
        deratingPct: field.optional(field.decimal(0, maxDeratingPct, 2), "0").transform(Number),
      }),
    ),
  )
  .transform((brands) => Object.values(brands));
