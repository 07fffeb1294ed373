import { getTerms } from "@/lib/desk/company/company";
import type { Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { UserError } from "@/lib/formats/errors";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import type { Change, Draft } from "@/lib/desk/quotes/lines/draft";
import { loadDesigns } from "@/lib/desk/quotes/drives/drive-designs";
import { describePart, describeSpare } from "@/lib/desk/quotes/drives/drive-parts";

export type Details = { depositPct?: string | null } & Partial<
  Pick<
    Quote,
    | "title"
    | "locale"
    | "ownerId"
    | "contactId"
    | "deliveryAddressId"
    | "customerReference"
    | "validUntil"
    | "leadTime"
    | "wholeOrder"
    | "paymentTerms"
    | "deliveryTerms"
    | "customerNote"
    | "internalNote"
  >
>;

/** Puts the wording that nobody has changed into another language. */
export async function translateLines(tx: Transaction, draft: Draft, to: Locale): Promise<void> {
  const from = draft.quote.locale;
  const drives = await loadDesigns(tx, draft.drives);
  const wording = (locale: Locale): string[] => [
    translator(locale)("quotes.carriage"),
    translator(locale)("quotes.rebate"),
    translator(locale)("quotes.fee"),
    ...draft.lines.flatMap(({ kind, part }) =>
      kind === "article" && part ? partDescription(translator(locale), { code: part }) : [],
    ),
    ...drives.flatMap(({ snapshot }) => [
      ...snapshot.drive.parts.map((part) => describePart(part, locale)),
      describeSpare(snapshot, locale),
    ]),
  ];
  const translated = wording(to);
  const words = new Map(wording(from).map((text, index) => [text, translated[index]]));
  for (const line of draft.lines)
    line.description = words.get(line.description) ?? line.description;
}

/** The same for the terms, which it returns. */
async function translate(tx: Transaction, draft: Draft, to: Locale): Promise<Details> {
  await translateLines(tx, draft, to);
  const [before, after] = [await getTerms(draft.quote.locale, tx), await getTerms(to, tx)];
  const term = (name: "paymentTerms" | "deliveryTerms"): string =>
    draft.quote[name] === before[name] ? after[name] : draft.quote[name];
  return { paymentTerms: term("paymentTerms"), deliveryTerms: term("deliveryTerms") };
}

async function checkChoices(tx: Transaction, accountId: string, details: Details): Promise<void> {
  const { contactId, deliveryAddressId, ownerId } = details;
  const refuse = (field: string): never => {
    throw new UserError("common.field.choice", {}, field);
  };
  if (contactId && !(await tx.contact.count({ where: { id: contactId, accountId } }))) {
    refuse("contactId");
  }
  const address = { id: deliveryAddressId ?? undefined, accountId };
  if (deliveryAddressId && !(await tx.address.count({ where: address }))) {
    refuse("deliveryAddressId");
  }
  if (ownerId && !(await tx.user.count({ where: { id: ownerId, accountId: null } }))) {
    refuse("ownerId");
  }
}

export function editDetails(details: Details): Change {
  return async (draft, tx) => {
    const { id, accountId, locale } = draft.quote;
    await checkChoices(tx, accountId, details);
    const to = details.locale ?? locale;
    const terms = to === locale ? {} : await translate(tx, draft, to);
    const untitled = details.title === undefined ? undefined : details.title === "";
    draft.quote = await tx.quote.update({
      where: { id },
      data: { ...terms, ...details, untitled },
    });
  };
}
