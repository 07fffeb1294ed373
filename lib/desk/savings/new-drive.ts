import type { OpenCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { priceDrive } from "@/lib/desk/catalogue/pricing/price-drive";
import {
  beltTraits,
  defaults,
  followsCubeLaw,
  limits,
  mayJam,
  sizeDrive,
  type Drive,
  type Duty,
  type ExistingDrive,
  type FamilyId,
  type Reason,
} from "@/lib/engine";
import type { Message } from "@/lib/formats/i18n/translator";
import type { Option } from "./option";

/** How far from the present centres a new drive's may be. */
const CENTRES_PCT = 5;
/** Tried for a fan or pump, where 1 % of speed is 3 % of power: most of what a belt can save. */
const CLOSER_SPEEDS_PCT = [0.25, 0.5, 1, 2];
/** When a toothed belt will not do, the most efficient first. */
const SLIPPING: FamilyId[] = ["cogged-wedge", "wedge"];

interface Found {
  duty: Duty;
  drive?: Drive;
  reasons: Reason[];
}

const within = (value: number, { min, max }: { min: number; max: number }): number =>
  Math.min(Math.max(value, min), max);

function dutyOf(existing: ExistingDrive, { drivenRpm, centreMm }: Drive): Duty {
  const { family, profile, driverPulley, drivenPulley, beltLengthMm, ...sized } = existing;
  const { widthMm, belts, usPulleys, baseRatingKw, ...service } = sized;
  const centres = (pct: number): number =>
    within(Math.round(centreMm * (1 + pct / 100)), limits.centreMm);
  return {
    ...defaults,
    ...service,
    drivenRpm: within(drivenRpm, limits.rpm),
    centreMm: centres(0),
    minCentreMm: centres(-CENTRES_PCT),
    maxCentreMm: centres(CENTRES_PCT),
  };
}

function size(duty: Duty, { options }: OpenCatalogue): Found & { closestPct: number } {
  const { recommended, reasons, drives } = sizeDrive(
    { ...duty, limit: 1 },
    { ...options, sort: "speed" },
  );
  return { duty, drive: recommended, reasons, closestPct: offPct(drives[0]) };
}

const offPct = (drive: Drive | undefined): number => Math.abs(drive?.speedErrorPct ?? 0);

const isPriced = ({ drive }: Found, { book }: OpenCatalogue): boolean =>
  drive !== undefined && priceDrive(drive, book).total !== null;

const faults = ({ warnings }: Drive): number => warnings.filter(({ serious }) => serious).length;

/** The recommended drive; for a fan or pump, one as good that comes nearer its speed. */
function search(duty: Duty, catalogue: OpenCatalogue): Found {
  const first = size(duty, catalogue);
  if (!first.drive || !followsCubeLaw(duty.machine)) return first;
  for (const speedTolerancePct of CLOSER_SPEEDS_PCT) {
    if (speedTolerancePct >= offPct(first.drive)) break;
    if (speedTolerancePct < first.closestPct) continue;
    const closer = size({ ...duty, speedTolerancePct }, catalogue);
    const sound = closer.drive && faults(closer.drive) <= faults(first.drive);
    if (sound && (isPriced(closer, catalogue) || !isPriced(first, catalogue))) return closer;
  }
  return first;
}

/** A factor that was entered for V-belts may be too low for a toothed one: the higher of it and the tables' holds. */
function searchToothed({ serviceFactor, ...duty }: Duty, catalogue: OpenCatalogue): Found {
  const byTables = search({ ...duty, noSlip: true }, catalogue);
  return serviceFactor && serviceFactor > (byTables.drive?.serviceFactor ?? Infinity)
    ? search({ ...duty, serviceFactor, noSlip: true }, catalogue)
    : byTables;
}

function searchSlipping(duty: Duty, catalogue: OpenCatalogue): Found {
  const tried: Found[] = [];
  for (const family of SLIPPING) {
    const found = search({ ...duty, family }, catalogue);
    if (isPriced(found, catalogue)) return found;
    tried.push(found);
  }
  return tried.find(({ drive }) => drive) ?? tried.at(-1)!;
}

function whyNotToothed({ machine, shocks }: ExistingDrive): Message["key"] | undefined {
  if (!machine) return "savings.new.noMachine";
  if (mayJam(machine)) return "savings.new.mayJam";
  return shocks ? "savings.new.shocks" : undefined;
}

function optionOf({ duty, drive, reasons }: Found, note?: Message["key"]): Option {
  if (!drive) {
    const values = { centresPct: CENTRES_PCT, speedPct: duty.speedTolerancePct };
    return { kind: "new", notes: [{ key: "savings.new.none", values }], reasons };
  }
  const replacement = { kind: "new", drive, source: { duty, key: drive.key } } as const;
  return { kind: "new", replacement, notes: note ? [{ key: note }] : [] };
}

/** The best drive for the same shafts, speed and centres: synchronous, if the machine allows. */
export function newOption(
  existing: ExistingDrive,
  present: Drive,
  catalogue: OpenCatalogue,
): Option {
  const duty = dutyOf(existing, present);
  // A machine that has a synchronous drive may depend on it.
  if (beltTraits(existing.profile)?.synchronous)
    return optionOf(search({ ...duty, noSlip: true }, catalogue));
  const objection = whyNotToothed(existing);
  const toothed = objection ? undefined : searchToothed(duty, catalogue);
  const overloaded = (present.loadPct ?? 0) > 100;
  if (toothed?.drive && (!overloaded || isPriced(toothed, catalogue))) return optionOf(toothed);
  const slipping = searchSlipping(duty, catalogue);
  if (!toothed?.drive) return optionOf(slipping, objection ?? "savings.new.noToothed");
  // An overloaded drive needs a cure that can be sold today.
  return isPriced(slipping, catalogue)
    ? optionOf(slipping, "savings.new.unpriced")
    : optionOf(toothed);
}
