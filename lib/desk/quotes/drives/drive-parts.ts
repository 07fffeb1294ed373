import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import type { Part } from "@/lib/engine";
import { found } from "@/lib/formats/errors";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import { newLine, type Line } from "@/lib/desk/quotes/lines/lines";

/** A part with its bore and the shaft that it goes on, which its code does not say. */
export function describePart(part: Omit<Part, "quantity">, locale: Locale): string {
  const t = translator(locale);
  return partDescription(t, part) + (part.role ? ` (${t(`quotes.part.${part.role}`)})` : "");
}

export function beltOf({ drive }: DesignSnapshot): Part {
  return found(drive.parts.find(({ kind }) => kind === "belt"));
}

export function describeSpare(snapshot: DesignSnapshot, locale: Locale): string {
  return translator(locale)("quotes.part.spare", {
    description: describePart(beltOf(snapshot), locale),
  });
}

interface Placing {
  driveId: string;
  /** Of drives. */
  quantity: number;
  locale: Locale;
  /** The brand that the drive was rated on. */
  brand?: string;
}

/** A line for each of these parts of a drive, with the article that is sold for it. */
export function partLines(
  parts: Part[],
  { driveId, locale, brand, ...drive }: Placing,
  book: PriceBook,
): Line[] {
  return parts.map((part) => {
    const [code, quantity] = [part.code, part.quantity * drive.quantity];
    return newLine(
      {
        kind: "part",
        code,
        part: code,
        description: describePart(part, locale),
        quantity,
        driveId,
      },
      book.offerPart(part, quantity, brand),
    );
  });
}
