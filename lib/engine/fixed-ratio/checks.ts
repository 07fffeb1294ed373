import type { Duty, Service } from "../base/duty";
import { mayJam } from "../base/machines";
import type { Step, Warning } from "../base/types";
import { beltSpeedMs } from "../mechanics/geometry";
import { motorLimits } from "../mechanics/motors";
import { put, step } from "../mechanics/steps";
import { round } from "../mechanics/tables";
import type { Design } from "./design";
import type { Pair } from "./layout";
import type { FixedProfile } from "./profile";

/** The warnings that two pulleys bring, whatever the belt's length. */
export function pairWarnings(
  profile: FixedProfile,
  pair: Pair,
  size: number,
  steps?: Step[],
): Warning[] {
  const warnings = profile.speedWarnings(pair, size, steps);
  const { maxRimMs } = profile;
  if (maxRimMs) {
    const { outsideMm } = pair.smallRim;
    const rimMs = beltSpeedMs(outsideMm, pair.smallRpm);
    steps?.push(
      step(
        "rim-speed",
        `π × de × n / 60000 ${within(rimMs, maxRimMs)}`,
        put`π × ${outsideMm} × ${pair.smallRpm} / 60000`,
        rimMs,
        "m/s",
        "sati",
      ),
    );
    if (rimMs > maxRimMs)
      warnings.unshift({ code: "steel-pulleys", serious: true, rimMs: round(rimMs, 1), maxRimMs });
  }
  return warnings;
}

export function jamWarnings(
  profile: FixedProfile,
  service: Service & Pick<Duty, "noSlip">,
): Warning[] {
  // Whoever asks for no slip has settled that already.
  return profile.unit === "teeth" && mayJam(service.machine)
    ? [{ code: "cannot-slip-on-jam", serious: !service.noSlip }]
    : [];
}

function within(value: number, limit: number): string {
  return `${value > limit ? ">" : "≤"} ${limit}`;
}

export function flexHz(pair: Pair, lengthMm: number, { idler }: Service): number {
  return (1000 * pair.beltSpeedMs * (idler ? 3 : 2)) / lengthMm;
}

function flexWarnings({ profile: { maxFlexHz }, run, service }: Design, steps?: Step[]): Warning[] {
  if (!maxFlexHz) return [];
  const hertz = flexHz(run.pair, run.lengthMm, service);
  steps?.push(
    step(
      "flexing-rate",
      `1000 × v × k / L ${within(hertz, maxFlexHz)}`,
      put`1000 × ${run.pair.beltSpeedMs} × ${service.idler ? 3 : 2} / ${run.lengthMm}`,
      hertz,
      "Hz",
      "optibelt-v",
    ),
  );
  if (hertz <= maxFlexHz) return [];
  const minLengthMm = Math.ceil((run.lengthMm * hertz) / maxFlexHz);
  return [
    { code: "flexes-too-often", serious: true, flexHz: Math.ceil(hertz), maxFlexHz, minLengthMm },
  ];
}

/** Motor makers differ widely, so neither of these is serious. */
function motorWarnings(
  { profile, run, service }: Design,
  shaftLoadN = 0,
  steps?: Step[],
): Warning[] {
  const { minPulleyMm, radialLoadN } = motorLimits(service);
  const { motorKw, driverRpm } = service;
  const warnings: Warning[] = [];
  if (minPulleyMm) {
    const { outsideMm } = run.pair.driverIsSmall ? run.pair.smallRim : run.pair.largeRim;
    const small = outsideMm < minPulleyMm;
    steps?.push(
      step(
        "motor-pulley",
        `d0(Pm; n1) ${small ? ">" : "≤"} de1`,
        put`d0(${motorKw}; ${driverRpm}) ` + (small ? ">" : "≤") + put` ${outsideMm}`,
        minPulleyMm,
        "mm",
        "nema-mg1",
      ),
    );
    if (small)
      warnings.push({
        code: "motor-pulley-small",
        serious: false,
        outsideMm: round(outsideMm, 1),
        minPulleyMm,
      });
  }
  if (!radialLoadN || !shaftLoadN) return warnings;
  const over = shaftLoadN > radialLoadN;
  steps?.push(
    step(
      "motor-radial-load",
      `R0(Pm; n1) ${over ? "<" : "≥"} R`,
      put`R0(${motorKw}; ${driverRpm}) ` + (over ? "<" : "≥") + put` ${shaftLoadN}`,
      radialLoadN,
      "N",
      "motor-makers",
    ),
  );
  if (!over) return warnings;
  warnings.push({
    code: "motor-shaft-load",
    serious: false,
    shaftLoadN: Math.round(shaftLoadN),
    radialLoadN,
  });
  // ABB's factor of 2.5 is that of V-belts.
  if (profile.sizedBy === "belts") {
    steps?.push(
      step(
        "pulley-for-bearings",
        "19000000 × 2.5 × Pm / (n1 × R0)",
        put`19000000 × 2.5 × ${motorKw} / (${driverRpm} × ${radialLoadN})`,
        (1.9e7 * 2.5 * motorKw) / (driverRpm * radialLoadN),
        "mm",
        "abb",
      ),
    );
  }
  return warnings;
}

/** The checks of belt, pulley and motor makers: each is a step, and a warning when it fails. */
export function makersChecks(design: Design, shaftLoadN?: number, steps?: Step[]): Warning[] {
  const { profile, run, size, service } = design;
  return [
    ...pairWarnings(profile, run.pair, size, steps),
    ...jamWarnings(profile, service),
    ...flexWarnings(design, steps),
    ...profile.runWarnings(run, size, service, steps),
    ...motorWarnings(design, shaftLoadN, steps),
  ];
}
