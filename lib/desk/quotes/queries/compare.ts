import type { Actor } from "@/lib/platform/auth/actor";
import { found } from "@/lib/formats/errors";
import { translator } from "@/lib/formats/i18n/translator";
import { pickLabels } from "@/lib/desk/documents/choice-words";
import type { DocumentLine, QuoteDocument } from "@/lib/desk/documents/quote-document";
import { getQuoteDocument } from "./get-document";
import { getQuote, type QuoteOverview } from "./get-quote";
import { sameAmount } from "@/lib/desk/quotes/lines/lines";

export interface LineChange {
  key: string;
  change: "added" | "removed" | "changed" | "same";
  driveName: string;
  /** An added or removed line is its own `before` and `after`. */
  before: DocumentLine;
  after: DocumentLine;
}

const details = {
  title: (document) => document.title,
  customerReference: ({ customer }) => customer.reference,
  contact: ({ customer }) => customer.contact?.name ?? "",
  billingAddress: ({ customer }) => [customer.name, ...customer.billingAddress].join("\n"),
  deliveryAddress: ({ customer }) => customer.deliveryAddress.join("\n"),
  validUntil: (document) => document.validUntil,
  leadTime: (document) => document.leadTime,
  paymentTerms: (document) => document.paymentTerms,
  depositPct: (document) => document.depositPct ?? "",
  wholeOrder: ({ wholeOrder, locale }) =>
    translator(locale)(wholeOrder ? "ordering.part.wholeOnly" : "ordering.part.allowed"),
  deliveryTerms: (document) => document.deliveryTerms,
  vatMention: (document) => document.vatMention,
  customerNote: (document) => document.note,
  drives: ({ drives }) =>
    drives.map((one) => `${one.quantity} × ${one.name} (${one.designRevision})`).join("\n"),
  picks: ({ picks = [], locale }) =>
    pickLabels(picks, { t: translator(locale) })
      .map((label, index) => `${label} · ${picks[index]!.name}`)
      .join("\n"),
} satisfies Record<string, (document: QuoteDocument) => string>;

type Detail = keyof typeof details;

export interface Comparison {
  quote: QuoteOverview;
  before: QuoteDocument;
  after: QuoteDocument;
  lines: LineChange[];
  details: { name: Detail; before: string; after: string }[];
}

/** A line is known from one revision to the next by its design, kind and code. */
function keyed(document: QuoteDocument): Map<string, { line: DocumentLine; driveName: string }> {
  const seen = new Map<string, number>();
  return new Map(
    document.lines.map((line) => {
      const drive = line.drive === null ? undefined : document.drives[line.drive];
      const name =
        line.code || (line.kind === "carriage" || line.kind === "rebate" ? "" : line.description);
      const identity = JSON.stringify([drive?.designId, line.kind, name]);
      const occurrence = (seen.get(identity) ?? 0) + 1;
      seen.set(identity, occurrence);
      return [identity + occurrence, { line, driveName: drive?.name ?? "" }];
    }),
  );
}

function same(a: DocumentLine, b: DocumentLine): boolean {
  return (
    a.description === b.description &&
    a.quantity === b.quantity &&
    a.unit === b.unit &&
    sameAmount(a.unitPrice, b.unitPrice) &&
    sameAmount(a.discountPct, b.discountPct)
  );
}

function compareLines(before: QuoteDocument, after: QuoteDocument): LineChange[] {
  const [old, current] = [keyed(before), keyed(after)];
  return [...new Set([...current.keys(), ...old.keys()])].map((key) => {
    const [was, is] = [old.get(key), current.get(key)];
    const { line, driveName } = found(is ?? was);
    const change = !was ? "added" : !is ? "removed" : same(was.line, line) ? "same" : "changed";
    return { key, change, driveName, before: was?.line ?? line, after: line };
  });
}

/** A revision beside another of the same quote, by default the one before; the older comes first. */
export async function compareRevisions(
  actor: Actor,
  id: string,
  otherRevision?: number,
): Promise<Comparison> {
  const quote = await getQuote(actor, id);
  const others = quote.revisions.filter((one) => one.id !== id);
  const wanted = otherRevision ?? others.findLast((one) => one.revision < quote.revision)?.revision;
  const other = found(others.find(({ revision }) => revision === wanted) ?? others[0]);
  const [own, theirs] = await Promise.all([
    getQuoteDocument(actor, id),
    getQuoteDocument(actor, other.id),
  ]);
  const [before, after] = other.revision < quote.revision ? [theirs, own] : [own, theirs];
  return {
    quote,
    before,
    after,
    lines: compareLines(before, after),
    details: (Object.keys(details) as Detail[])
      .map((name) => ({ name, before: details[name](before), after: details[name](after) }))
      .filter((detail) => detail.before !== detail.after),
  };
}
