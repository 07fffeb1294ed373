import type { ArticleIndex } from "@/lib/desk/catalogue/articles/article-index";
import { catalogueFor } from "@/lib/desk/sizing/sizer";
import { nameByPulleys, nameBySize, nameByTeeth, readCode } from "@/lib/engine";
import type { NamedBelt, Naming, PartInfo } from "@/lib/engine";
import { UserError } from "@/lib/formats/errors";
import type { Actor } from "@/lib/platform/auth/actor";
import type { Measurements } from "./measurements";
import { setOffers, type SetOffer } from "./set-offers";

export interface Identified extends Omit<Naming, "sections"> {
  measured: Measurements;
  sections: { profile: string; belts: (NamedBelt & { offers: SetOffer[] })[] }[];
}

/** An index never changes, so its codes are read once. */
const soldByIndex = new WeakMap<ArticleIndex, PartInfo[]>();

function soldBelts(index: ArticleIndex): PartInfo[] {
  if (!soldByIndex.has(index)) {
    const belts = [...index.byPart].filter(([, articles]) => articles[0]?.kind === "belt");
    soldByIndex.set(
      index,
      belts.flatMap(([code]) => readCode(code, "belt") ?? []),
    );
  }
  return soldByIndex.get(index)!;
}

function named(measured: Measurements, sold: PartInfo[]): Naming {
  if (measured.by === "size") return nameBySize(measured, sold);
  if (measured.by === "teeth") return nameByTeeth(measured, sold);
  const naming = nameByPulleys(measured, sold);
  if (!naming) throw new UserError("search.identify.overlap", {}, "centreMm");
  return naming;
}

/** The belts that fit the measurements, at list prices for staff and at their own for a customer. */
export async function identifyBelt(actor: Actor, measured: Measurements): Promise<Identified> {
  const { book } = await catalogueFor(actor, undefined);
  const naming = named(measured, soldBelts(book.index));
  const sections = naming.sections.map(({ profile, belts }) => ({
    profile,
    belts: belts.map((one) => ({
      ...one,
      offers: setOffers(actor, book, { code: one.belt.code, count: measured.belts }),
    })),
  }));
  return { ...naming, measured, sections };
}
