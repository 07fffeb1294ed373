import { describePart } from "@/lib/desk/quotes/drives/drive-parts";
import { newLine, type Line } from "@/lib/desk/quotes/lines/lines";
import { readCode } from "@/lib/engine";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import { given } from "@/lib/formats/paper/paper";
import { groupBy } from "@/lib/desk/catalogue/articles/article";
import type { Offer } from "@/lib/desk/catalogue/pricing/offer";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { lineNet } from "@/lib/formats/money/totals";
import type { NewDrive } from "./calculation";

export const spareRule = { drivesPerSpareSet: 4 };

export interface Spare {
  part: string;
  /** How many drives run on it. */
  drives: number;
  quantity: number;
  offer: Offer;
  net: string | null;
}

/** `quantity` is of like drives. */
type Fitted = Pick<NewDrive, "beltCode" | "beltCount" | "brand"> & { quantity: number };

/** Belts are changed as a set, so the sets held are the largest: any of the drives can take one. */
function beltsToHold(fitted: Fitted[], drives: number): number {
  let sets = Math.ceil(drives / spareRule.drivesPerSpareSet);
  let belts = 0;
  for (const one of fitted.toSorted((a, b) => b.beltCount - a.beltCount)) {
    const taken = Math.min(sets, one.quantity);
    belts += taken * one.beltCount;
    sets -= taken;
  }
  return belts;
}

/** The spare belts for these drives, one line an article, each priced for its whole quantity. */
export function sparesFor(all: Fitted[], book: PriceBook): Spare[] {
  const byArticle = groupBy(all, ({ beltCode, brand }) => `${beltCode}\n${brand ?? ""}`);
  const spares = [...byArticle.values()].map((fitted): Spare => {
    const { beltCode: code, brand } = fitted[0]!;
    const drives = fitted.reduce((total, { quantity }) => total + quantity, 0);
    const quantity = beltsToHold(fitted, drives);
    const offer = book.offerPart({ code }, quantity, brand || undefined);
    const { unitPrice, discountPct } = offer;
    const net = unitPrice === null ? null : lineNet({ quantity, unitPrice, discountPct });
    return { part: code, drives, quantity, offer, net };
  });
  const order = new Intl.Collator("en", { numeric: true });
  return spares.sort((a, b) => order.compare(a.part, b.part));
}

/** The article's own code, and what that does not say. */
export function spareName({ part, offer: { article } }: Spare): [code: string, detail: string] {
  const code = article?.code ?? part;
  return [code, given([code !== part && part, article?.brand]).join(" · ")];
}

export function spareLine({ part, quantity, offer }: Spare, locale: Locale): Line {
  const description = translator(locale)("savings.site.spareLine", {
    description: describePart({ code: part, kind: "belt" }, locale) || part,
  });
  return newLine(
    {
      kind: "article",
      code: part,
      part: readCode(part, "belt") ? part : "",
      description,
      quantity,
    },
    offer,
  );
}
