import { setImmediate } from "node:timers/promises";
import { groupBy } from "@/lib/desk/catalogue/articles/article";
import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { snapshotOf } from "@/lib/desk/designs/calculate";
import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { storeDesigns } from "@/lib/desk/designs/store-designs";
import { beltLines } from "@/lib/desk/machines/belt-lines";
import { keyOf } from "@/lib/desk/machines/find-machine";
import { spareLine } from "@/lib/desk/machines/spares";
import { addDrives } from "@/lib/desk/quotes/drives/drives";
import { addWording } from "@/lib/desk/quotes/editing/add-lines";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import { append } from "@/lib/desk/quotes/lines/order";
import type { Replacement } from "@/lib/desk/savings/option";
import { found, UserError } from "@/lib/formats/errors";
import { given } from "@/lib/formats/paper/paper";
import type { Staff } from "@/lib/platform/auth/actor";
import { inBatches } from "@/lib/platform/database/batches";
import { db } from "@/lib/platform/database/client";
import { getSiteReport, sparesBySite, type SiteDrive } from "./site-report";
import { driveOfRow } from "./site-row";

/** As it was reviewed. The draft rates it again if another brand of belt is now sold. */
function snapshotFor({ source, drive }: Replacement): DesignSnapshot {
  return "existing" in source
    ? snapshotOf({ kind: "checked", duty: source.existing }, drive)
    : snapshotOf({ kind: "sized", duty: source.duty }, drive);
}

/** Each proposal becomes a design for its machine. */
function addProposals(actor: Staff, rows: SiteDrive[]): Change {
  return async (draft, tx, now) => {
    for (const batch of inBatches(rows.filter(({ proposal }) => proposal))) {
      const designs = batch.map(({ name, machineId, proposal }) => ({
        name,
        machineId,
        snapshot: snapshotFor(proposal!),
      }));
      const ids = await storeDesigns(tx, actor, draft.quote.accountId, designs);
      await addDrives(batch.map(({ quantity }, at) => ({ designId: found(ids[at]), quantity })))(
        draft,
        tx,
        now,
      );
      await setImmediate();
    }
  };
}

/** A machine with nothing to improve gets the belts that it has. */
function addSameBelts(rows: SiteDrive[]): Change {
  return async (draft, tx) => {
    const sets = rows.flatMap(({ proposal, content, quantity, machineId, name }) => {
      const belts = !proposal && driveOfRow(content);
      return belts ? { ...belts, beltCount: belts.beltCount * quantity, machineId, name } : [];
    });
    const lines = await beltLines(tx, draft.quote, sets);
    append(
      draft,
      lines.map((line, at) => ({
        ...line,
        description: `${sets[at]!.name} · ${line.description}`,
      })),
    );
  };
}

export interface SurveyChoice {
  title: string;
  /** The numbers of the rows that are ticked. Without them, those that have a proposal. */
  rows?: number[] | undefined;
  /** For every drive of the sites that have a ticked row or, with none ticked, of all. */
  spares?: boolean | undefined;
}

/** One draft, under a heading for each site. A survey can be quoted in several goes. Returns the quote's id. */
export function quoteSite(
  actor: Staff,
  id: string,
  { title, rows, spares = true }: SurveyChoice,
): Promise<string> {
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM "Enquiry" WHERE id = ${id}::uuid FOR UPDATE`;
    const { enquiry, tariff, drives } = found(await getSiteReport(actor, id, tx));
    const { accountId, account } = enquiry;
    const numbers = new Set(rows);
    const ticked = groupBy(
      drives.filter(({ row, proposal, standing }) =>
        rows ? numbers.has(row) && standing !== "faulty" : proposal,
      ),
      ({ site }) => site,
    );
    const served = drives.filter(({ site }) => spares && (!rows?.length || ticked.has(site)));
    const held = groupBy(
      sparesBySite(served, (await openCatalogue(accountId, tx)).book),
      ({ site }) => site,
    );
    const sites = [...new Set(drives.map(({ site }) => site))].filter(
      (site) => ticked.has(site) || held.has(site),
    );
    if (sites.length === 0) throw new UserError("machines.survey.noneTicked");

    const changes = sites.flatMap((site) =>
      given<Change>([
        site && addWording("heading", site),
        addProposals(actor, ticked.get(site) ?? []),
        addSameBelts(ticked.get(site) ?? []),
        (draft) =>
          append(
            draft,
            (held.get(site) ?? []).map((spare) => spareLine(spare, account.locale)),
          ),
      ]),
    );
    const only =
      sites.length === 1 &&
      (await tx.site.findFirst({ where: { accountId, key: keyOf(sites[0]!) } }));
    if (only && only.addressId) changes.push(editDetails({ deliveryAddressId: only.addressId }));
    const quoteId = await createQuote(actor, { accountId, title, drives: [], changes }, tx);
    const fixed = { daysPerYear: tariff.daysPerYear, energyPricePerKwh: tariff.pricePerKwh };
    await tx.enquiry.update({ where: { id }, data: { quoteId, quotedAt: new Date(), ...fixed } });
    return quoteId;
  });
}
