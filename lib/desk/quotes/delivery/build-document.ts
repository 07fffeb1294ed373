import { addressLines } from "@/lib/desk/accounts/address-lines";
import { findLogo, getCompany, getTerms, type Company } from "@/lib/desk/company/company";
import type { Transaction } from "@/lib/platform/database/client";
import type { VatTreatment } from "@/lib/platform/database/generated/enums";
import { totals, type Totals } from "@/lib/formats/money/totals";
import { addDays, dayIn, isoDay } from "@/lib/formats/days";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { availabilityOf, listedLeadTime, suppliesOf } from "@/lib/desk/quotes/lines/availability";
import { breaksOf } from "@/lib/desk/quotes/lines/breaks";
import type { PricedDraft } from "@/lib/desk/quotes/lines/draft";
import { loadDesigns } from "@/lib/desk/quotes/drives/drive-designs";
import { netOf, type Line } from "@/lib/desk/quotes/lines/lines";
import { countedTotal, picksOf, rebateOf } from "@/lib/desk/quotes/lines/options";

export function quoteTotals(lines: Line[], company: Company, treatment: VatTreatment): Totals {
  const vatRatePct = treatment === "domestic" ? company.vatRatePct.toFixed() : "0";
  return totals([{ net: countedTotal(lines), vatRatePct }]);
}

/** A bush's article settles the bore that its design left open. */
function partSold(line: Line, book: PriceBook): string {
  const { article } = book.offer(line, 1);
  return (line.part && article?.kind === "bush" && article.part) || line.part;
}

/** Names each field that the customer sees, so that a new column of a quote never leaks. */
export async function buildDocument(
  tx: Transaction,
  draft: PricedDraft,
  now: Date,
): Promise<QuoteDocument> {
  const { quote, lines } = draft;
  const company = await getCompany(tx);
  const terms = await getTerms(quote.locale, tx);
  const { addresses, ...account } = await tx.account.findUniqueOrThrow({
    where: { id: quote.accountId },
    include: { addresses: true },
  });
  const owner = await tx.user.findUniqueOrThrow({
    where: { id: quote.ownerId },
    select: { name: true, email: true },
  });
  const contact = quote.contactId
    ? await tx.contact.findUnique({
        where: { id: quote.contactId },
        select: { name: true, email: true, phone: true },
      })
    : null;
  const deliveryAddress = addresses.find(({ id }) => id === quote.deliveryAddressId);
  const drives = await loadDesigns(tx, draft.drives);
  const driveIndex = new Map<string | null, number>(drives.map(({ id }, index) => [id, index]));
  const billingAddress = addresses.filter(({ kind }) => kind === "billing").flatMap(addressLines);
  const issuedOn = dayIn(company.timeZone, now);
  const { name, legalForm, capital, office, siren, rcsTown, vatNumber, phone, email } = company;
  const mentions = { domestic: "", intraEu: terms.intraEuMention, export: terms.exportMention };
  const logo = await findLogo(tx);
  const supplies = suppliesOf(draft, company.timeZone);
  const [picks, breaks, rebate] = [picksOf(draft), breaksOf(draft), rebateOf(draft)];
  return {
    version: 4,
    locale: quote.locale,
    currency: company.currency,
    timeZone: company.timeZone,
    sample: company.sample,
    number: null,
    revision: quote.revision,
    title: quote.untitled ? "" : quote.title,
    issuedOn,
    validUntil: quote.validUntil
      ? isoDay(quote.validUntil)
      : addDays(issuedOn, company.validityDays),
    seller: { name, legalForm, capital, office, siren, rcsTown, vatNumber, phone, email, logo },
    salesperson: owner,
    customer: {
      name: account.name,
      customerNumber: account.reference ?? "",
      vatNumber: account.vatNumber,
      siret: account.siret,
      contact,
      billingAddress,
      deliveryAddress: deliveryAddress ? addressLines(deliveryAddress) : billingAddress,
      reference: quote.customerReference,
    },
    drives: drives.map(({ name, quantity, designId, designRevision, snapshot }) => ({
      name,
      quantity,
      designId,
      designRevision,
      snapshot,
    })),
    lines: lines.map((line, index) => ({
      kind: line.kind,
      code: line.code,
      brand: line.brand,
      part: partSold(line, draft.book),
      erpItem: line.erpItem,
      description: line.description,
      quantity: line.quantity,
      ...(line.unit && { unit: line.unit }),
      unitPrice: line.unitPrice,
      discountPct: line.discountPct,
      net: netOf(line),
      drive: driveIndex.get(line.driveId) ?? null,
      ...(supplies.has(line.id) && { availability: availabilityOf(supplies.get(line.id)) }),
      ...(breaks[index]! > 1 && { holdsFrom: breaks[index] }),
    })),
    ...(picks.length > 0 && { picks }),
    totals: quoteTotals(lines, company, account.vatTreatment),
    vatTreatment: account.vatTreatment,
    vatMention: mentions[account.vatTreatment],
    leadTime: quote.leadTime || listedLeadTime(draft, supplies),
    paymentTerms: quote.paymentTerms,
    deliveryTerms: quote.deliveryTerms,
    ...(quote.depositPct && { depositPct: quote.depositPct.toFixed() }),
    ...(quote.wholeOrder && { wholeOrder: true }),
    ...(rebate && { rebateFrom: rebate.least }),
    note: quote.customerNote,
  };
}
