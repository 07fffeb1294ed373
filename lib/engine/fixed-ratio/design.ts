import { lowerBasis } from "../base/codes";
import type { Service } from "../base/duty";
import type { BeltGrade, Shelf } from "../base/stock";
import type { Drive, Pulley } from "../base/types";
import type { Mount } from "../mechanics/bushes";
import { bothFlanged, isFlanged, runOf, type Pair, type Run } from "./layout";
import { pairOf, sizeOf, type FixedProfile, type Rating } from "./profile";
import { heldGrade, mountOf, stockOf } from "./stock";

export type Role = "driver" | "driven";

/** A pulley that the customer already has needs no mount. */
export type Mounts = Partial<Record<Role, Mount>>;

/** Everything that makes one drive. */
export interface Design {
  profile: FixedProfile;
  run: Run;
  size: number;
  service: Service;
  rating: Rating;
  grade?: BeltGrade;
  mounts: Mounts;
}

export function shaftMm(service: Service, role: Role): number | undefined {
  return role === "driver" ? service.driverShaftMm : service.drivenShaftMm;
}

export function isSmall(pair: Pair, role: Role): boolean {
  return pair.driverIsSmall === (role === "driver");
}

export function flangedIn({ pair, centreMm }: Run, role: Role, service: Service): boolean {
  return isFlanged(pair, isSmall(pair, role), bothFlanged(pair, centreMm, service));
}

/** The rating asked for; else, for a belt that is to be sold, its brand's or the lower one. */
export function ratingOf(
  { ratings }: FixedProfile,
  asked: Service["basis"],
  grade: BeltGrade | undefined,
): Rating {
  const basis = asked ?? (grade && (grade.basis ?? lowerBasis));
  for (const rating of ratings) if (rating.basis === basis) return rating;
  return ratings[0]!;
}

/** A drive of these sizes, with the belt and the bushes that a shelf would give it. */
export function designOf(
  profile: FixedProfile,
  run: Run,
  size: number,
  service: Service,
  shelf?: Shelf,
): Design {
  const stock = stockOf(profile, shelf);
  const grade = shelf && (heldGrade(profile, stock, run.lengthMm, size) ?? {});
  const mount = (role: Role): Mount => {
    const flanged = flangedIn(run, role, service);
    return mountOf(profile, stock, run.pair[role], size, flanged, shaftMm(service, role));
  };
  const mounts = { driver: mount("driver"), driven: mount("driven") };
  return {
    profile,
    run,
    size,
    service,
    rating: ratingOf(profile, service.basis, grade),
    grade,
    mounts,
  };
}

/** The design that a drive, perhaps saved long ago, was built from. */
export function designOfDrive(profile: FixedProfile, service: Service, drive: Drive): Design {
  // The key holds the sizes unrounded.
  const [driver, driven, lengthMm, keySize] = drive.key.split("_").slice(1).map(Number);
  const run = runOf(pairOf(profile, driver!, driven!, service.driverRpm), lengthMm!)!;
  const mount = (role: Role, { owned, code, bush, maxBoreMm }: Pulley): Mount | undefined => {
    const fits = !drive.warnings.some(
      (warning) => warning.code === "shaft-does-not-fit" && warning.role === role,
    );
    return owned ? undefined : { fits, code, bush, maxBoreMm };
  };
  return {
    profile,
    run,
    size: sizeOf(profile, { widthMm: keySize, belts: keySize })!,
    service,
    rating: profile.ratings.find(({ source }) => source === drive.basis) ?? profile.ratings[0]!,
    grade: { brand: drive.brand, deratingPct: drive.deratingPct },
    mounts: { driver: mount("driver", drive.driver), driven: mount("driven", drive.driven) },
  };
}
