import { setImmediate } from "node:timers/promises";
import { snapshotOf } from "@/lib/desk/designs/calculate";
import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { storeDesigns } from "@/lib/desk/designs/store-designs";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { describePart } from "@/lib/desk/quotes/drives/drive-parts";
import { newLine, type Line } from "@/lib/desk/quotes/lines/lines";
import type { Replacement } from "@/lib/desk/savings/option";
import { found, UserError } from "@/lib/formats/errors";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { inBatches } from "@/lib/platform/database/batches";
import { holdEnquiry } from "./hold-enquiry";
import { getSiteReport } from "./site-report";
import type { Spare } from "./site-spares";

/** As it was reviewed. The draft rates it again if another brand of belt is now sold. */
function snapshotFor({ source, drive }: Replacement): DesignSnapshot {
  return "existing" in source
    ? snapshotOf({ kind: "checked", duty: source.existing }, drive)
    : snapshotOf({ kind: "sized", duty: source.duty }, drive);
}

function spareLine({ part, quantity, offer }: Spare, locale: Locale): Line {
  const description = translator(locale)("savings.site.spareLine", {
    description: describePart({ code: part, kind: "belt" }, locale),
  });
  return newLine({ kind: "article", code: part, part, description, quantity }, offer);
}

/** One draft with every proposal as a design, then the spare belts. Returns the quote's id. */
export function quoteSite(actor: Staff, id: string, title: string): Promise<string> {
  return db.$transaction(async (tx) => {
    const { accountId } = await holdEnquiry(tx, id);
    const { enquiry, tariff, spares, ...report } = found(await getSiteReport(actor, id, tx));
    if (spares.length === 0) throw new UserError("enquiries.nothingToQuote");
    const designs = [];
    for (const { name, quantity, proposal } of report.drives) {
      if (proposal) designs.push({ name, quantity, snapshot: snapshotFor(proposal) });
      await setImmediate();
    }
    const drives = [];
    for (const batch of inBatches(designs)) {
      const ids = await storeDesigns(tx, actor, accountId, batch);
      drives.push(...batch.map(({ quantity }, at) => ({ designId: found(ids[at]), quantity })));
    }
    const lines = spares.map((spare) => spareLine(spare, enquiry.account.locale));
    const quoteId = await createQuote(actor, { accountId, title, drives, lines }, tx);
    const fixed = { daysPerYear: tariff.daysPerYear, energyPricePerKwh: tariff.pricePerKwh };
    await tx.enquiry.update({ where: { id }, data: { quoteId, quotedAt: new Date(), ...fixed } });
    return quoteId;
  });
}
