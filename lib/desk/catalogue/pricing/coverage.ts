import { driveFromCodes, profiles, readCode, type PartInfo } from "@/lib/engine";
import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { PartDemand } from "@/lib/platform/database/generated/client";
import { groupBy } from "@/lib/desk/catalogue/articles/article";
import { openCatalogue } from "./open-catalogue";
import type { PriceBook } from "./price-book";

/** The shaft ends of IEC motors from 0.18 to 200 kW. */
const motorShaftsMm = [11, 14, 19, 24, 28, 38, 42, 48, 55, 60, 65, 75, 80];
const shownDemands = 20;

export interface BushGap {
  bush: string;
  /** The motor shafts that it takes and has no price for. Empty when it has no price in any bore. */
  boresMm: number[];
}

export interface ProfileCoverage {
  profile: string;
  /** Priced sizes. */
  belts: number;
  lengthsMm?: [number, number];
  pulleys: number;
  /** Those that need no bush, or whose bush has a price in some bore. */
  wholePulleys: number;
  gaps: BushGap[];
  /** How often one of its drives was sized with a part that still has no price. */
  demand: number;
}

export interface Coverage {
  wanted: PartDemand[];
  profiles: ProfileCoverage[];
  /** Those of which the catalogue holds nothing. */
  absent: string[];
}

const isPriced = (book: PriceBook, code: string): boolean =>
  book.offerPart({ code }, 1).referencePrice !== null;

function runsIn(belt: PartInfo | undefined, profile: string, pulley: PartInfo): boolean {
  if (pulley.profile === profile) return true;
  return (
    belt !== undefined &&
    "sizes" in driveFromCodes({ belt: belt.code, driver: pulley.code, driven: pulley.code })
  );
}

function gapOf(book: PriceBook, bush: string): BushGap[] {
  if (!isPriced(book, bush)) return [{ bush, boresMm: [] }];
  const boresMm = motorShaftsMm.filter(
    (mm) => readCode(`${bush}-${mm}`) && !isPriced(book, `${bush}-${mm}`),
  );
  return boresMm.length > 0 ? [{ bush, boresMm }] : [];
}

/** By profile, what can be quoted whole and what is missing, the most wanted first. */
export async function getCoverage(_actor: Manager): Promise<Coverage> {
  const [{ book }, demands] = await Promise.all([
    openCatalogue(null),
    db.partDemand.findMany({ orderBy: [{ count: "desc" }, { part: "asc" }] }),
  ]);
  const wanted = demands.filter(({ part }) => !isPriced(book, part));
  const parts = [...book.index.byPart].flatMap(([code, [article]]) => {
    const info = article?.part === code && isPriced(book, code) && readCode(code);
    return info ? { ...info, bush: article.bush ?? info.bush } : [];
  });
  const ofKind = (kind: PartInfo["kind"]): Map<string | undefined, PartInfo[]> =>
    groupBy(
      parts.filter((part) => part.kind === kind),
      ({ profile }) => profile,
    );
  const [allBelts, allPulleys] = [ofKind("belt"), ofKind("pulley")];
  const covered = Object.values(profiles)
    .flat()
    .map((profile): ProfileCoverage => {
      const belts = (allBelts.get(profile) ?? []).toSorted((a, b) => a.lengthMm! - b.lengthMm!);
      const pulleys = [...allPulleys.values()]
        .filter(([one]) => runsIn(belts[0], profile, one!))
        .flat();
      const bushes = [...new Set(pulleys.flatMap(({ bush }) => bush ?? []))].sort();
      const gaps = bushes.flatMap((bush) => gapOf(book, bush));
      const lacking = gaps.filter(({ boresMm }) => boresMm.length === 0).map(({ bush }) => bush);
      return {
        profile,
        belts: belts.length,
        lengthsMm: belts[0] && [belts[0].lengthMm!, belts.at(-1)!.lengthMm!],
        pulleys: pulleys.length,
        wholePulleys: pulleys.filter(({ bush }) => !bush || !lacking.includes(bush)).length,
        gaps,
        demand: wanted.reduce((sum, one) => sum + (one.profile === profile ? one.count : 0), 0),
      };
    });
  const held = ({ belts, pulleys, demand }: ProfileCoverage): boolean =>
    belts + pulleys + demand > 0;
  return {
    wanted: wanted.slice(0, shownDemands),
    profiles: covered.filter(held).sort((a, b) => b.demand - a.demand),
    absent: covered.filter((one) => !held(one)).map(({ profile }) => profile),
  };
}
