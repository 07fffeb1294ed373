import { z } from "zod";
import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import * as field from "@/lib/platform/forms/fields";
import { priceLimits } from "@/lib/desk/catalogue/articles/price-rules";

const item = field.optional(field.text(priceLimits.code), "");

/** What the ERP calls the lines that have no article of their own. Empty when not set. */
export const erpArticlesSchema = z.object({ carriage: item, miscellaneous: item });
export type ErpArticles = z.output<typeof erpArticlesSchema>;

export async function getErpArticles(_actor: Manager): Promise<ErpArticles> {
  const stored = await db.erpArticles.findFirst({ omit: { id: true } });
  return stored ?? { carriage: "", miscellaneous: "" };
}

export async function saveErpArticles(_actor: Manager, articles: ErpArticles): Promise<void> {
  await db.erpArticles.upsert({ where: { id: 1 }, create: articles, update: articles });
}
