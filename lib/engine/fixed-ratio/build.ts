import type { Drive, Pulley, Warning } from "../base/types";
import type { Mount } from "../mechanics/bushes";
import { powerWarnings } from "../mechanics/load";
import { billOfMaterials, type PulleyOrder } from "../mechanics/parts";
import { round, significant } from "../mechanics/tables";
import { makersChecks } from "./checks";
import { flangedIn, isSmall, shaftMm, type Design, type Role } from "./design";
import { installation } from "./installation";
import { loadOf, type FixedProfile } from "./profile";
import { capacityKw } from "./rate";

/** With no mount, the pulley is the customer's own. */
export function orderOf(
  profile: FixedProfile,
  pulley: number,
  size: number,
  flanged: boolean,
  mount: Mount | undefined,
  boreMm: number | undefined,
): PulleyOrder {
  return {
    code: mount?.code ?? profile.pulleyCode(pulley, size, flanged, mount ?? { fits: true }),
    boreMm,
    bush: mount?.fits ? mount.bush : undefined,
    owned: mount ? undefined : true,
  };
}

export function keyOf({ profile, run, size }: Design): string {
  return `${profile.name}_${run.pair.driver}_${run.pair.driven}_${run.lengthMm}_${size}`;
}

function pulleyOf(design: Design, role: Role, warnings: Warning[]): Pulley {
  const { profile, run, size, service } = design;
  const small = isSmall(run.pair, role);
  const rim = small ? run.pair.smallRim : run.pair.largeRim;
  const flanged = flangedIn(run, role, service);
  const mount = design.mounts[role];
  const boreMm = shaftMm(service, role);
  const { code, bush } = orderOf(profile, rim.size, size, flanged, mount, boreMm);
  const pulley: Pulley = {
    code,
    pitchDiameterMm: round(rim.pitchMm, 2),
    outsideDiameterMm: round(rim.outsideMm, 2),
    overallDiameterMm: round(flanged ? rim.flangedMm! : rim.outsideMm, 2),
    flanged,
    faceWidthMm: profile.faceWidthMm(size),
    rpm: role === "driver" ? service.driverRpm : significant(run.pair.drivenRpm, 1),
  };
  if (profile.unit === "teeth") pulley.teeth = rim.size;
  else pulley.grooves = size;
  if (boreMm !== undefined) pulley.boreMm = boreMm;
  if (!mount) return { ...pulley, owned: true };

  const { maxBoreMm, fits } = mount;
  if (bush) pulley.bush = bush;
  if (maxBoreMm === undefined)
    warnings.push({ code: "bore-unknown", serious: true, role, pulley: code });
  else {
    pulley.maxBoreMm = maxBoreMm;
    if (boreMm === undefined)
      warnings.push({ code: "shaft-not-given", serious: false, role, maxBoreMm });
    else if (!fits)
      warnings.push({
        code: "shaft-does-not-fit",
        serious: true,
        role,
        shaftMm: boreMm,
        maxBoreMm,
      });
  }
  return pulley;
}

/** The one place where a fixed-ratio drive, sized or checked, gets its figures. */
export function buildDrive(design: Design): Drive {
  const { profile, run, size, service, grade } = design;
  const { pair } = run;
  const load = loadOf(profile, pair, service);
  const capacity = capacityKw(design, load);
  const fitted = capacity === undefined ? undefined : installation(design, load);
  const warnings = [...powerWarnings(service, load), ...makersChecks(design, fitted?.shaftLoadN)];
  if (design.rating.source === "no-rating")
    warnings.unshift({ code: "power-not-verified", serious: true });
  const driver = pulleyOf(design, "driver", warnings);
  const driven = pulleyOf(design, "driven", warnings);
  const belt = profile.belt(run.lengthMm, size);
  const drive: Drive = {
    key: keyOf(design),
    family: profile.family,
    profile: profile.name,
    driver,
    driven,
    belt,
    centreMm: round(run.centreMm, 2),
    drivenRpm: driven.rpm,
    beltSpeedMs: significant(pair.beltSpeedMs),
    wrapDeg: round(run.wrapDeg, 2),
    basis: design.rating.source,
    envelope: {
      lengthMm: round(run.centreMm + (driver.overallDiameterMm + driven.overallDiameterMm) / 2, 1),
      heightMm: round(Math.max(driver.overallDiameterMm, driven.overallDiameterMm), 1),
      widthMm: driver.faceWidthMm,
    },
    parts: billOfMaterials(driver, driven, pair.driverIsSmall, belt),
    warnings,
  };
  if (profile.inUsPulleys === profile) drive.usPulleys = true;
  if (grade?.brand) drive.brand = grade.brand;
  if (grade?.deratingPct) drive.deratingPct = grade.deratingPct;
  if (profile.teethInMesh) drive.teethInMesh = profile.teethInMesh(run);

  drive.serviceFactor = load.serviceFactor;
  drive.designKw = significant(load.designKw);

  if (capacity === undefined) return drive;
  drive.capacityKw = significant(capacity);
  drive.loadPct = round((100 * load.designKw) / capacity, 1);
  if (profile.unit === "mm") drive.beltsNeeded = round((size * load.designKw) / capacity, 2);

  if (!fitted) return drive;
  drive.strandTensionN = fitted.strandTensionN;
  drive.shaftLoadN = fitted.shaftLoadN;
  drive.installation = fitted;
  return drive;
}
