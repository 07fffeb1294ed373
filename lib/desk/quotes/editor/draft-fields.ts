import type { Drive } from "@/lib/desk/quotes/lines/content";
import { lineField } from "@/lib/desk/quotes/lines/line-field";
import type { Line } from "@/lib/desk/quotes/lines/lines";
import { isoDay } from "@/lib/formats/days";
import type { Formatter } from "@/lib/formats/i18n/format";
import { Decimal } from "@/lib/formats/money/totals";
import type { Quote } from "@/lib/platform/database/generated/client";

// The text of each field that saves itself, by field name. The page and the check for a colleague's
// edit both use these.
type Texts = Record<string, string>;

export function detailFields(quote: Quote, f: Formatter): Texts {
  return {
    title: quote.untitled ? "" : quote.title,
    locale: quote.locale,
    ownerId: quote.ownerId,
    contactId: quote.contactId ?? "",
    deliveryAddressId: quote.deliveryAddressId ?? "",
    customerReference: quote.customerReference,
    validUntil: quote.validUntil ? isoDay(quote.validUntil) : "",
    leadTime: quote.leadTime,
    depositPct: f.input(quote.depositPct),
    wholeOrder: quote.wholeOrder ? "on" : "",
    paymentTerms: quote.paymentTerms,
    deliveryTerms: quote.deliveryTerms,
    customerNote: quote.customerNote,
    internalNote: quote.internalNote,
  };
}

interface Rows {
  drives: Pick<Drive, "id" | "name" | "quantity">[];
  lines: Pick<Line, "id" | "description" | "quantity" | "unit" | "unitPrice" | "discountPct">[];
}

export function rowFields({ drives, lines }: Rows, f: Formatter): Texts {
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
  return Object.fromEntries([
    ...drives.flatMap(({ id, name, quantity }) => [
      [`drive.${id}.name`, name],
      [`drive.${id}.quantity`, String(quantity)],
    ]),
    ...lines.flatMap(({ id, description, quantity, unit, unitPrice, discountPct }) => [
      [lineField(id, "description"), description],
      [lineField(id, "quantity"), `${f.input(quantity)} ${unit}`.trim()],
      [lineField(id, "unitPrice"), price(unitPrice)],
      [lineField(id, "discountPct"), discountPct === "0" ? "" : f.input(discountPct)],
    ]),
  ]) as Texts;
}
