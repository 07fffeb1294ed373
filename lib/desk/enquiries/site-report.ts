import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { energyCost, type Tariff } from "@/lib/desk/savings/energy";
import { estimate, type Estimate } from "@/lib/desk/savings/estimate";
import { tariffOf, type TariffChoice } from "@/lib/desk/savings/tariff";
import { found } from "@/lib/formats/errors";
import { Decimal, sum } from "@/lib/formats/money/totals";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { BATCH } from "@/lib/platform/database/batches";
import { getEnquiryHead, type EnquiryHead } from "./get-enquiry";
import { holdEnquiry } from "./hold-enquiry";
import { readSiteRow, type SiteRow } from "./site-row";
import { judge, standings, type Judgement, type Standing } from "./site-rules";
import { sparesFor, type Spare } from "./site-spares";

export interface SiteDrive extends Judgement {
  row: number;
  name: string;
  quantity: number;
  content: SiteRow;
  /** Its belts as they are. Absent from a faulty row. */
  present?: Estimate;
}

/** The sum of the lines that have a price, and how many have none. */
export interface Amount {
  net: string;
  unpriced: number;
}

export interface SiteTotals {
  /** Drives, each row counted by its quantity; for `faulty`, rows. */
  counts: Record<Standing, number>;
  kwh: number;
  money: string | null;
  proposals: Amount;
  spares: Amount;
  /** Sound drives that could save energy, but lack a price to tell a payback. */
  undecided: number;
}

export interface SiteReport {
  enquiry: EnquiryHead;
  tariff: Tariff;
  drives: SiteDrive[];
  spares: Spare[];
  totals: SiteTotals;
}

function amountOf(prices: (string | null)[]): Amount {
  const priced = prices.filter((price) => price !== null);
  return { net: sum(priced), unpriced: prices.length - priced.length };
}

function totalsOf(drives: SiteDrive[], spares: Spare[], tariff: Tariff): SiteTotals {
  const counts = Object.fromEntries(standings.map((one) => [one, 0])) as SiteTotals["counts"];
  const prices: (string | null)[] = [];
  let kwh = 0;
  for (const { standing, quantity, proposal } of drives) {
    counts[standing] += standing === "faulty" ? 1 : quantity;
    if (!proposal) continue;
    kwh += (proposal.saving?.kwh ?? 0) * quantity;
    const { total } = proposal.price;
    prices.push(total && new Decimal(total).times(quantity).toFixed(2));
  }
  return {
    counts,
    kwh,
    money: energyCost(kwh, tariff),
    proposals: amountOf(prices),
    spares: amountOf(spares.map(({ net }) => net)),
    undecided: drives.reduce((count, one) => count + (one.undecided ? one.quantity : 0), 0),
  };
}

/** A survey at today's prices. Undefined when the enquiry is a list of duties. */
export async function getSiteReport(
  actor: Staff,
  id: string,
  tx: Transaction = db,
): Promise<SiteReport | undefined> {
  const enquiry = await getEnquiryHead(actor, id, tx);
  if (!enquiry.survey) return undefined;
  const { daysPerYear, energyPricePerKwh } = enquiry;
  const energyPrice = energyPricePerKwh?.toFixed() ?? null;
  const tariff = await tariffOf({ daysPerYear, energyPrice }, tx);
  const { book } = await openCatalogue(enquiry.accountId, tx);
  const drives: SiteDrive[] = [];
  for (let more = true; more;) {
    const batch = await tx.enquiryRow.findMany({
      where: { enquiryId: id, row: { gt: drives.at(-1)?.row ?? -1 } },
      orderBy: { row: "asc" },
      take: BATCH,
    });
    for (const { row, name, quantity, content: json } of batch) {
      const content = readSiteRow(json);
      const head = { row, name, quantity, content };
      if (content.state === "faulty") drives.push({ ...head, standing: "faulty" });
      else {
        const estimates = estimate(content.existing, content.replacements, book, tariff);
        drives.push({ ...head, present: estimates[0], ...judge(content.verdict, estimates) });
      }
    }
    more = batch.length === BATCH;
  }
  const fitted = drives.flatMap(({ present, proposal = present, quantity }) =>
    proposal ? { drive: proposal.drive, quantity } : [],
  );
  const spares = sparesFor(fitted, book);
  return { enquiry, tariff, drives, spares, totals: totalsOf(drives, spares, tariff) };
}

/** The tariff decides what is worth improving, so it is fixed once the survey is quoted. */
export async function setSiteTariff(
  _actor: Staff,
  id: string,
  { daysPerYear, energyPrice }: TariffChoice,
): Promise<void> {
  await db.$transaction(async (tx) => {
    found((await holdEnquiry(tx, id)).survey || undefined);
    await tx.enquiry.update({
      where: { id },
      data: { daysPerYear, energyPricePerKwh: energyPrice },
    });
  });
}
