import { isoDay } from "@/lib/formats/days";
import type { Formatter } from "@/lib/formats/i18n/format";
import { Decimal } from "@/lib/formats/money/totals";
import type { DraftView } from "./get-draft";
import { doubtAbout } from "@/lib/desk/quotes/requests/settle";
import { lineField } from "@/lib/desk/quotes/lines/line-field";

/** The text that each of the editor's fields starts with, by field name. */
export function draftFields(
  { quote, drives, lines }: DraftView,
  f: Formatter,
  arranging = false,
): Record<string, string> {
  const price = (amount: string | null): string =>
    f.input(
      amount && {
        toFixed: () =>
          new Decimal(amount)
            .abs()
            .toFixed(4)
            .replace(/0{1,2}$/, ""),
      },
    );
  const offered = (name: string, choice: string): string[][] =>
    arranging ? [[`${name}.choice`, choice]] : [];
  return {
    title: quote.title,
    locale: quote.locale,
    ownerId: quote.ownerId,
    contactId: quote.contactId ?? "",
    deliveryAddressId: quote.deliveryAddressId ?? "",
    customerReference: quote.customerReference,
    validUntil: quote.validUntil ? isoDay(quote.validUntil) : "",
    leadTime: quote.leadTime,
    paymentTerms: quote.paymentTerms,
    deliveryTerms: quote.deliveryTerms,
    customerNote: quote.customerNote,
    internalNote: quote.internalNote,
    ...Object.fromEntries([
      ...drives.flatMap(({ id, name, quantity, choice }) => [
        [`drive.${id}.name`, name],
        [`drive.${id}.quantity`, String(quantity)],
        ...offered(`drive.${id}`, choice),
      ]),
      ...lines.flatMap((line) => [
        [lineField(line.id, "description"), line.description],
        [lineField(line.id, "quantity"), `${f.input(line.quantity)} ${line.unit}`.trim()],
        [lineField(line.id, "unitPrice"), price(line.unitPrice)],
        [
          lineField(line.id, "discountPct"),
          line.discountPct === "0" ? "" : f.input(line.discountPct),
        ],
        ...(line.kind === "request" ? [[lineField(line.id, "code"), doubtAbout(line).guess]] : []),
        ...offered(`line.${line.id}`, line.choice),
      ]),
    ]),
  };
}
