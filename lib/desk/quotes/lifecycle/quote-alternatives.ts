import { calculateFor, type DesignSource } from "@/lib/desk/designs/calculate";
import { storeDesigns } from "@/lib/desk/designs/store-designs";
import { maxCompared } from "@/lib/desk/sizing/compare-drives";
import { UserError } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { createQuote } from "./create-quote";
import { beltOf } from "@/lib/desk/quotes/drives/drive-parts";

interface ComparedDrives {
  accountId: string;
  name: string;
  /** The duty, with any one of its drives. */
  source: DesignSource;
  keys: string[];
  quantity: number;
}

/** Saves drives for one duty as designs, and drafts a quote that offers them as alternatives. */
export function quoteAlternatives(actor: Staff, compared: ComparedDrives): Promise<string> {
  const { accountId, name, source, keys, quantity } = compared;
  return db.$transaction(async (tx) => {
    if (!("duty" in source) || keys.length < 2 || keys.length > maxCompared) {
      throw new UserError("quotes.offer.count", { max: maxCompared });
    }
    const designs = [];
    for (const key of keys) {
      const snapshot = await calculateFor(accountId, { ...source, key }, tx);
      const { quantity: belts, code } = beltOf(snapshot);
      designs.push({ name: `${name}, ${belts > 1 ? `${belts} × ` : ""}${code}`, snapshot });
    }
    const ids = await storeDesigns(tx, actor, accountId, designs);
    const drives = ids.map((designId) => ({ designId, quantity, choice: "1" }));
    return createQuote(actor, { accountId, title: name, drives }, tx);
  });
}
