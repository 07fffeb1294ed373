import { setImmediate } from "node:timers/promises";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { calculateDesign } from "@/lib/desk/designs/calculate";
import { storeDesigns } from "@/lib/desk/designs/store-designs";
import { found, UserError } from "@/lib/formats/errors";
import { createQuote } from "@/lib/desk/quotes/create-quote";
import { loadRatings } from "@/lib/desk/catalogue/ratings";
import { holdEnquiry } from "./hold-enquiry";
import { readRowContent } from "./row-content";

/** Turns every row that has a drive into a design, all on one draft quote. Returns the quote's id. */
export function quoteEnquiry(actor: Staff, id: string, title: string): Promise<string> {
  return db.$transaction(async (tx) => {
    const { accountId } = await holdEnquiry(tx, id);
    const ratings = await loadRatings(tx);
    const rows = await tx.enquiryRow.findMany({
      where: { enquiryId: id },
      orderBy: { row: "asc" },
    });
    const designs = [];
    for (const { row, name, quantity, content: json } of rows) {
      const content = readRowContent(json);
      if (content.state !== "sized") continue;
      try {
        const snapshot = calculateDesign({ duty: content.duty, key: content.drive.key }, ratings);
        designs.push({ name, quantity, snapshot });
      } catch (error) {
        // A rating entered since the upload can rule a drive out.
        throw error instanceof UserError ? new UserError("enquiries.rowChanged", { row }) : error;
      }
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
