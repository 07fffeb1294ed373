import type { DecodedPart, MeasuredBelt, PartInfo } from "./base/stock";
import type { DriveSizes, PartKind } from "./base/types";
import { allFamilies, familyById, familyOf, fixedProfile } from "./catalogue";
import { runningLengthMm } from "./fixed-ratio/profile";
import { readBushCode, stockBushes } from "./mechanics/bushes";
import { round } from "./mechanics/tables";
import type { Problem } from "./problems";

const LONGEST_CODE = 40;

/** The three letters that a code can begin with. Most of a price list is told apart by these alone. */
const openings = new Set(
  allFamilies
    .flatMap(({ profiles, codePrefixes = [] }) => [...profiles, ...codePrefixes])
    .map((name) => name.slice(0, 3).toUpperCase()),
);

let stock: PartInfo[] | undefined;

/** Every stock belt, pulley and bush, each code once. */
export function stockParts(): readonly PartInfo[] {
  if (!stock) {
    const byCode = new Map<string, PartInfo>();
    for (const part of [
      ...allFamilies.flatMap((family) => family.stockParts()),
      ...stockBushes(),
    ]) {
      if (!byCode.has(part.code)) byCode.set(part.code, part);
    }
    stock = [...byCode.values()];
  }
  return stock;
}

/** What a code says, without its neighbours. Told that `60 XL 037` is a pulley, it adds the `P`. */
export function readCode(text: string, kind?: PartKind): PartInfo | undefined {
  if (text.length > LONGEST_CODE) return undefined;
  if (/^[a-z]{3}/i.test(text) && !openings.has(text.slice(0, 3).toUpperCase())) return undefined;
  const compact = text
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[×*]/g, "X")
    .replaceAll("⁄", "/")
    .replace(/(?<=\d),(?=\d)/g, ".")
    // The flanges of `16 T2.5/12-0` must not run into its teeth: `16 T2.5/120` is a belt.
    .replace(/(?<=\/ ?\d+) ?[\p{Pd}−] ?(?=[0-2](?!\d))/u, "F")
    .replace(/[\s_\p{Pd}−]+|(?<!\d)[./]|[./](?!\d)/gu, "");
  for (const family of allFamilies) {
    const part = family.readCode(compact, kind);
    if (part) return part;
  }
  return readBushCode(compact);
}

/** The catalogue's spelling of a code typed any way; undefined when it is not a belt-drive code. */
export function normaliseCode(text: string): string | undefined {
  return readCode(text)?.code;
}

function extentOf(part: PartInfo): number {
  return part.lengthMm ?? part.pitchDiameterMm ?? part.outsideDiameterMm ?? part.boreMm ?? NaN;
}

/** What parts that differ only in length, diameter or bore have in common. */
function seriesOf({ kind, profile, bush, code, grooves, teeth, widthMm }: PartInfo): string {
  if (kind === "bush") return `${bush}`;
  const suffix = kind === "pulley" ? /( [A-Z]+)*$/.exec(code)![0] : "";
  return [kind, profile, grooves, teeth && widthMm, suffix].join();
}

function withNeighbours(part: PartInfo): DecodedPart {
  const [series, extent] = [seriesOf(part), extentOf(part)];
  const peers = stockParts()
    .filter(
      (other) =>
        other.kind === part.kind && other.profile === part.profile && seriesOf(other) === series,
    )
    .filter((other) => !Number.isNaN(extentOf(other)))
    .sort((a, b) => extentOf(a) - extentOf(b));
  const smaller = peers.findLast((other) => extentOf(other) < extent)?.code;
  const larger = peers.find((other) => extentOf(other) > extent)?.code;
  return { ...part, neighbours: { ...(smaller && { smaller }), ...(larger && { larger }) } };
}

export function decodeCode(text: string): DecodedPart | undefined {
  const part = readCode(text);
  return part && withNeighbours(part);
}

/** How far a measured length may be from a stock belt's and still be taken for it. */
export const MEASURING_SLACK = 0.06;

/** The stock belt nearest to a measured one, and by how much the same length of it is longer. */
export function measuredBelt(
  belt: MeasuredBelt,
): (DecodedPart & { differenceMm: number }) | undefined {
  const family = familyOf(belt.profile);
  const part = family && familyById(family).nearestBelt(belt);
  if (!part) return undefined;
  const own = { inside: part.insideLengthMm, pitch: part.lengthMm, outside: part.outsideLengthMm }[
    belt.measured
  ];
  const differenceMm = round((own ?? part.lengthMm!) - belt.lengthMm, 1);
  if (!(Math.abs(differenceMm) <= MEASURING_SLACK * belt.lengthMm)) return undefined;
  return { ...withNeighbours(part), differenceMm };
}

export interface DriveCodes {
  driver: string;
  driven: string;
  belt: string;
  /** V-belts: how many are fitted. Without it, every groove is taken to be filled. */
  belts?: number;
}

/** Two pulley codes and a belt code as the fields of a check. A problem names its field in `codes`. */
export function driveFromCodes(codes: DriveCodes): { sizes: DriveSizes } | { problems: Problem[] } {
  const problems: Problem[] = [];
  function read(field: "driver" | "driven" | "belt", kind: PartKind): PartInfo | undefined {
    const part = readCode(codes[field], kind);
    if (part?.kind === kind && fixedProfile(part.profile!)) return part;
    problems.push({ field, code: "unknown-code", figures: {} });
    return undefined;
  }
  const [driver, driven, belt] = [
    read("driver", "pulley"),
    read("driven", "pulley"),
    read("belt", "belt"),
  ];
  if (!driver || !driven || !belt) return { problems };

  const profile = belt.profile!;
  const toothed = belt.teeth !== undefined;
  const usPulleys = fixedProfile(profile)!.inUsPulleys?.pulleyProfile === driver.profile;
  const running = fixedProfile(profile, { usPulleys })!;
  const belts = belt.grooves ?? codes.belts;
  for (const [field, pulley] of [
    ["driver", driver],
    ["driven", driven],
  ] as const) {
    const sameGroove = pulley.profile === running.pulleyProfile;
    const wideEnough = toothed ? pulley.widthMm! >= belt.widthMm! : pulley.grooves! >= (belts ?? 1);
    if (!sameGroove || !wideEnough) problems.push({ field, code: "mixed-parts", figures: {} });
  }
  if (problems.length > 0) return { problems };
  return {
    sizes: {
      profile,
      driverPulley: driver.teeth ?? driver.pitchDiameterMm!,
      drivenPulley: driven.teeth ?? driven.pitchDiameterMm!,
      beltLengthMm: runningLengthMm(running, belt),
      ...(usPulleys && { usPulleys }),
      ...(toothed
        ? { widthMm: belt.widthMm }
        : { belts: belts ?? Math.min(driver.grooves!, driven.grooves!) }),
    },
  };
}
