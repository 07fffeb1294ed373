import { setImmediate } from "node:timers/promises";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { calculateDesign, snapshotOf } from "@/lib/desk/designs/calculate";
import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { rateAgain, type Drive, type Duty } from "@/lib/engine";
import { storeDesigns } from "@/lib/desk/designs/store-designs";
import { found, UserError } from "@/lib/formats/errors";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { holdEnquiry } from "./hold-enquiry";
import { readRowContent } from "./row-content";

/**
 * A catalogue that has changed since the upload may no longer offer a row's drive. It is kept while
 * it carries on its own basis, and the draft says if the belt that is sold does not.
 */
function asReviewed(duty: Duty, drive: Drive): DesignSnapshot | undefined {
  const rated = rateAgain(duty, drive);
  return rated && (rated.loadPct ?? Infinity) <= 100
    ? snapshotOf({ kind: "sized", duty }, rated)
    : undefined;
}

/** Turns every row that has a drive into a design, all on one draft quote. Returns the quote's id. */
export function quoteEnquiry(actor: Staff, id: string, title: string): Promise<string> {
  return db.$transaction(async (tx) => {
    const { accountId } = await holdEnquiry(tx, id);
    const { options } = await openCatalogue(accountId, tx);
    const rows = await tx.enquiryRow.findMany({
      where: { enquiryId: id },
      orderBy: { row: "asc" },
    });
    const designs = [];
    for (const { row, name, quantity, content: json } of rows) {
      const content = readRowContent(json);
      if (content.state !== "sized") continue;
      const { duty, drive } = content;
      const snapshot =
        calculateDesign({ duty, key: drive.key }, options) ?? asReviewed(duty, drive);
      if (!snapshot) throw new UserError("enquiries.rowChanged", { row });
      designs.push({ name, quantity, snapshot });
      await setImmediate();
    }
    if (designs.length === 0) throw new UserError("enquiries.nothingToQuote");
    const ids = await storeDesigns(tx, actor, accountId, designs);
    const drives = designs.map(({ quantity }, index) => ({
      designId: found(ids[index]),
      quantity,
    }));
    const quoteId = await createQuote(actor, { accountId, title, drives }, tx);
    await tx.enquiry.update({ where: { id }, data: { quoteId, quotedAt: new Date() } });
    return quoteId;
  });
}
