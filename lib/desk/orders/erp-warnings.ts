import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Batch } from "./batches";
import { getErpArticles } from "./erp-articles";

/** How many lines of a batch an ERP would refuse, or price differently. */
export interface ErpWarnings {
  /** Lines with no article, for which none is set either. */
  carriage: number;
  miscellaneous: number;
  /** Lines with more than two decimals in the price that Odoo is given, and in ERPNext's. */
  finePrices: number;
  fineRates: number;
}

export async function erpWarnings(actor: Manager, { id }: Batch): Promise<ErpWarnings> {
  const set = await getErpArticles(actor);
  const [counts] = await db.$queryRaw<[ErpWarnings]>`
    SELECT count(*) FILTER (WHERE code || "erpItem" = '' AND carriage)::int AS carriage,
      count(*) FILTER (WHERE code || "erpItem" = '' AND NOT carriage)::int AS miscellaneous,
      count(*) FILTER (WHERE min_scale("unitPrice") > 2)::int AS "finePrices",
      count(*) FILTER (WHERE min_scale("unitPrice" * (100 - "discountPct") * 0.01) > 2)::int AS "fineRates"
    FROM "ExportEntry" e, jsonb_to_recordset(e.content -> 'lines')
      AS l (code text, "erpItem" text, carriage boolean, "unitPrice" numeric, "discountPct" numeric)
    WHERE e."batchId" = ${id}::uuid`;
  return {
    ...counts,
    carriage: set.carriage ? 0 : counts.carriage,
    miscellaneous: set.miscellaneous ? 0 : counts.miscellaneous,
  };
}
