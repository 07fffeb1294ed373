import { defaults, limits, type Duty, type ExistingDrive } from "../base/duty";
import type { Cure } from "../base/results";
import type { Shelf } from "../base/stock";
import type { Drive, DriveSizes } from "../base/types";
import { buildDrive } from "../fixed-ratio/build";
import { designOf, type Design } from "../fixed-ratio/design";
import { capacityKw, carries } from "../fixed-ratio/rate";
import type { Load } from "../mechanics/load";
import { range } from "../mechanics/tables";
import { least, volumeMm3 } from "../sizing/measures";
import { rulesOf, sift } from "../sizing/rules";
import { candidatesOf, searchFamilies } from "../sizing/search";

/**
 * The smallest change that carries the load: more width on the same diameters and belt length;
 * else other pulleys of the same profile; else another profile. Speed and centres stay close.
 */
export function cureOf(
  existing: ExistingDrive,
  design: Design,
  load: Load,
  shelf?: Shelf,
): Cure | undefined {
  const {
    family,
    profile,
    driverPulley,
    drivenPulley,
    beltLengthMm,
    widthMm,
    belts,
    baseRatingKw,
    usPulleys,
    ...service
  } = existing;
  const wider = widened(design, load, shelf);
  if (wider) {
    const size: Record<string, number> =
      design.profile.unit === "teeth" ? { widthMm: wider.size } : { belts: wider.size };
    const code = ({ width: "wider-belt", belts: "more-belts", ribs: "more-ribs" } as const)[
      design.profile.sizedBy
    ];
    return {
      code,
      figures: size,
      existing: Object.assign({}, existing, size),
      drive: buildDrive(wider),
    };
  }

  const { pair, centreMm } = design.run;
  // A synchronous drive may have to stay so.
  const noSlip = design.profile.unit === "teeth";
  // Spreading one object after another would take as long as the search.
  const duty: Duty = Object.assign({}, defaults, service, {
    drivenRpm: pair.drivenRpm,
    centreMm,
    noSlip,
  });
  for (const code of ["other-pulleys", "other-profile"] as const) {
    const asked = code === "other-pulleys" ? Object.assign({}, duty, { profile }) : duty;
    const found = candidatesOf(searchFamilies(asked, { shelf }));
    const best = least(sift(found, rulesOf(asked, {})).left, volumeMm3);
    if (!best) continue;
    const drive = best.build();
    const figures = {
      profile: drive.profile,
      driver: drive.driver.code,
      driven: drive.driven.code,
      belt: drive.belt.code,
      belts: drive.belt.count,
    };
    return { code, figures, existing: Object.assign({}, service, sizesOf(drive)), drive };
  }
  return undefined;
}

function widened(design: Design, load: Load, shelf?: Shelf): Design | undefined {
  const { profile, run, service } = design;
  const sizes = profile.sizes.length > 0 ? profile.sizes : range(1, limits.belts.max);
  for (const size of sizes) {
    if (size <= design.size || (profile.narrowerThanPulley && size >= run.pair.smallMm)) continue;
    const wider = designOf(profile, run, size, service, shelf);
    const fits = Object.values(wider.mounts).every((mount) => mount.fits);
    if (fits && carries(capacityKw(wider, load) ?? 0, load.designKw)) return wider;
  }
  return undefined;
}

/** A fixed-ratio drive as the fields of a check. */
export function sizesOf({ profile, usPulleys, driver, driven, belt }: Drive): DriveSizes {
  return {
    profile,
    driverPulley: driver.teeth ?? driver.pitchDiameterMm,
    drivenPulley: driven.teeth ?? driven.pitchDiameterMm,
    beltLengthMm: belt.lengthMm,
    ...(belt.teeth === undefined ? { belts: belt.ribs ?? belt.count } : { widthMm: belt.widthMm }),
    ...(usPulleys && { usPulleys }),
  };
}
