import { groupBy } from "@/lib/desk/catalogue/articles/article";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { checkedDrive } from "@/lib/desk/machines/calculation";
import { keyOf } from "@/lib/desk/machines/find-machine";
import { given } from "@/lib/formats/paper/paper";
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
import { driveOfRow, isBeltsOnly, readSiteRow, type SiteRow } from "./site-row";
import { judge, standings, type Judgement, type Standing } from "./site-rules";
import { sparesFor, type Spare } from "@/lib/desk/machines/spares";

export interface SiteDrive extends Judgement {
  row: number;
  name: string;
  quantity: number;
  site: string;
  machineId: string | null;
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

export type SiteSpare = Spare & { site: string };

export interface SiteReport {
  enquiry: EnquiryHead;
  tariff: Tariff;
  drives: SiteDrive[];
  /** In the order of the file. A survey that names none has one, with no name. */
  sites: string[];
  spares: SiteSpare[];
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

/** Each site holds its own, for the belts in place once the proposals are carried out. */
export function sparesBySite(drives: SiteDrive[], book: PriceBook): SiteSpare[] {
  return [...groupBy(drives, ({ site }) => site)].flatMap(([site, own]) => {
    const fitted = own.flatMap(({ present, proposal = present, content, quantity }) => {
      const belts = proposal
        ? checkedDrive(undefined, proposal.drive)
        : isBeltsOnly(content) && driveOfRow(content);
      return belts ? { ...belts, brand: proposal?.drive.brand, quantity } : [];
    });
    return sparesFor(fitted, book).map((spare) => ({ ...spare, site }));
  });
}

/** "Minoterie Exemple · Belley, Culoz". */
export function reportTitle({ enquiry, sites }: SiteReport): string {
  const named = given(sites);
  const shown = named.slice(0, 3).join(", ") + (named.length > 3 ? "…" : "");
  return given([enquiry.account.name, shown]).join(" · ");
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
  const sites = new Map<string, string>();
  const spelt = (site: string): string =>
    sites.set(keyOf(site), sites.get(keyOf(site)) ?? site).get(keyOf(site))!;
  for (let more = true; more;) {
    const batch = await tx.enquiryRow.findMany({
      where: { enquiryId: id, row: { gt: drives.at(-1)?.row ?? -1 } },
      orderBy: { row: "asc" },
      take: BATCH,
    });
    for (const { row, name, quantity, site, machineId, content: json } of batch) {
      const content = readSiteRow(json);
      const head = { row, name, quantity, machineId, content, site: spelt(site) };
      if (content.state === "faulty")
        drives.push({ ...head, standing: isBeltsOnly(content) ? "unrated" : "faulty" });
      else {
        const estimates = estimate(content.existing, content.replacements, book, tariff);
        drives.push({ ...head, present: estimates[0], ...judge(content.verdict, estimates) });
      }
    }
    more = batch.length === BATCH;
  }
  const spares = sparesBySite(drives, book);
  return {
    enquiry,
    tariff,
    drives,
    sites: [...sites.values()],
    spares,
    totals: totalsOf(drives, spares, tariff),
  };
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
