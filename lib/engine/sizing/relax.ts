import type { RelaxationCode } from "../base/codes";
import { limits, type Duty } from "../base/duty";
import type { DutyPatch, Relaxation, SizeOptions } from "../base/results";
import type { Figures } from "../base/types";
import type { Candidate, Findings } from "../mechanics/candidate";
import { round } from "../mechanics/tables";
import { least, type Measure } from "./measures";
import { strongestOf } from "./reasons";
import { candidatesOf, searchFamilies, type FamilyFindings } from "./search";

export function applyPatch(duty: Duty, patch: DutyPatch): Duty {
  const fields = Object.entries({ ...duty, ...patch }).filter(([, value]) => value !== null);
  return Object.fromEntries(fields) as Duty;
}

const ANY_CENTRES: DutyPatch = { centreMm: null, minCentreMm: null, maxCentreMm: null };
const ANY_PULLEY: DutyPatch = {
  smallPulley: null,
  driverPulley: null,
  drivenPulley: null,
  widthMm: null,
  belts: null,
};
const WIDEST_TOLERANCE_PCT = 25;
// prettier-ignore
const USUAL_SHAFTS_MM = [6, 9, 11, 14, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90, 100, 110, 125];

/**
 * Lifts one limit at a time, takes the drive that goes least past it, and runs the duty so changed.
 * Only a change that gave a drive is returned.
 */
export function relaxationsOf(
  duty: Duty,
  options: SizeOptions,
  findings: FamilyFindings[],
): Relaxation[] {
  const relaxations: Relaxation[] = [];
  const run = (patch: DutyPatch, using = options): Candidate[] =>
    candidatesOf(searchFamilies(applyPatch(duty, patch), using));
  const nearest = (patch: DutyPatch, measure: Measure): Candidate | undefined =>
    least(run(patch), measure);
  const onlySet = (patch: DutyPatch): DutyPatch =>
    Object.fromEntries(
      Object.entries(patch).filter(
        ([field, value]) => (duty[field as keyof Duty] ?? null) !== value,
      ),
    );
  function offer(code: RelaxationCode, change: DutyPatch, figures: Figures = {}): void {
    const patch = onlySet(change);
    if (Object.keys(patch).length > 0 && run(patch).length > 0)
      relaxations.push({ code, figures, patch });
  }

  const reference = duty.centreMm ?? duty.maxCentreMm ?? duty.minCentreMm;
  if (reference !== undefined) {
    const anywhere = run({
      centreMm: null,
      minCentreMm: limits.centreMm.min,
      maxCentreMm: limits.centreMm.max,
    });
    const longer = least(anywhere, ({ centreMm }) => (centreMm > reference ? centreMm : undefined));
    const shorter = least(anywhere, ({ centreMm }) =>
      centreMm < reference ? -centreMm : undefined,
    );
    if (longer) {
      const centreMm = Math.ceil(longer.centreMm);
      offer(
        "longer-centres",
        { centreMm, maxCentreMm: duty.maxCentreMm ? centreMm : null },
        { centreMm },
      );
    }
    if (shorter) {
      const centreMm = Math.floor(shorter.centreMm);
      offer(
        "shorter-centres",
        { centreMm, minCentreMm: duty.minCentreMm ? centreMm : null },
        { centreMm },
      );
    }
  }

  const larger = duty.maxPulleyMm && nearest({ maxPulleyMm: null }, (one) => one.pulleys.largestMm);
  if (larger) {
    const maxPulleyMm = Math.ceil(larger.pulleys.largestMm);
    offer("larger-pulley", { maxPulleyMm }, { maxPulleyMm });
  }
  const wider = duty.maxWidthMm && nearest({ maxWidthMm: null }, (one) => one.pulleys.widthMm);
  if (wider) {
    const maxWidthMm = Math.ceil(wider.pulleys.widthMm);
    offer("wider-drive", { maxWidthMm }, { maxWidthMm });
  }
  const off = nearest(
    { speedTolerancePct: WIDEST_TOLERANCE_PCT },
    (one) => one.pulleys.speedErrorPct,
  );
  if (off) {
    const speedTolerancePct = Math.ceil(off.pulleys.speedErrorPct * 10 + 1e-6) / 10;
    offer("speed-tolerance", { speedTolerancePct }, { speedTolerancePct });
  }

  // A family that is searched only by name has no stand-in among the others.
  const named = findings.find(({ family }) => family.searched === "by-name")?.family.id;
  const anyProfile: DutyPatch = {
    ...ANY_PULLEY,
    profile: null,
    ...(named && { family: named }),
  };
  const anyFamily: DutyPatch = { ...anyProfile, ...(!named && { family: "any" }) };
  offer("any-pulley", ANY_PULLEY);
  if (duty.profile !== undefined) offer("any-profile", anyProfile);
  if (duty.family !== "any" && !named) offer("any-family", anyFamily);
  if (duty.noSlip) offer("may-slip", { noSlip: null });
  const shaftsToBlame = findings.some(({ obstacles }) => obstacles.has("shaft-does-not-fit"));
  for (const role of ["driver", "driven"] as const) {
    const field = `${role}ShaftMm` as const;
    const givenMm = duty[field];
    if (!givenMm || !shaftsToBlame || run({ [field]: null }).length === 0) continue;
    const shaftMm = USUAL_SHAFTS_MM.findLast(
      (mm) => mm < givenMm && run({ [field]: mm }).length > 0,
    );
    if (shaftMm)
      relaxations.push({
        code: "smaller-shaft",
        figures: { role, shaftMm },
        patch: { [field]: shaftMm },
      });
  }
  if (options.onlyPriced && run({}, { ...options, onlyPriced: false }).length > 0) {
    relaxations.push({ code: "unpriced-parts", figures: {}, patch: {}, onlyPriced: false });
  }
  if (relaxations.length > 0) return relaxations;

  const noLimits: DutyPatch = { ...anyFamily, ...ANY_CENTRES, maxPulleyMm: null, maxWidthMm: null };
  offer("no-limits", noLimits);
  const lighter = lessPower(duty, findings);
  if (lighter) offer("less-power", lighter, { motorKw: lighter.motorKw });
  if (relaxations.length > 0) return relaxations;

  const lightest = lessPower(
    duty,
    searchFamilies(applyPatch(duty, noLimits), options, { thorough: true }),
  );
  if (lightest)
    offer("no-limits-less-power", { ...noLimits, ...lightest }, { motorKw: lightest.motorKw });
  return relaxations;
}

/** The powers that the strongest of the drives that were too weak would carry. */
function lessPower(
  duty: Duty,
  findings: Findings[],
): { motorKw: number; absorbedKw: number | null } | undefined {
  const strongest = strongestOf(findings);
  if (!strongest) return undefined;
  const share = strongest.capacityKw / strongest.designKw;
  const motorKw = roundDown(duty.motorKw * share);
  const absorbedKw = duty.absorbedKw === undefined ? null : roundDown(duty.absorbedKw * share);
  return Math.min(motorKw, absorbedKw ?? motorKw) >= limits.kw.min
    ? { motorKw, absorbedKw }
    : undefined;
}

function roundDown(kw: number): number {
  const stepKw = kw >= 100 ? 1 : kw >= 10 ? 0.1 : kw >= 1 ? 0.01 : 0.001;
  return round(Math.floor(kw / stepKw) * stepKw, 3);
}
