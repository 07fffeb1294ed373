import { obstacles, type Obstacle } from "../base/codes";
import type { Duty } from "../base/duty";
import type { Relaxation } from "../base/results";
import type { Figures, Reason } from "../base/types";
import type { Findings } from "../mechanics/candidate";
import { significant } from "../mechanics/tables";
import type { FamilyFindings } from "./search";

/** Limits that the user set, and so can lift: they are named whenever they cost a drive. */
const OWN_LIMITS: Obstacle[] = ["pulley-too-large", "too-wide"];
/** Some profile nearly always meets these, so they are named only when other centres would help. */
const CENTRE_LIMITS: Obstacle[] = ["no-belt-length", "pulleys-overlap"];

/** For each family, the test that its most promising drives failed. */
export function reasonsOf(
  duty: Duty,
  findings: FamilyFindings[],
  relaxations: Relaxation[],
): Reason[] {
  const centresToBlame = relaxations.some(({ patch }) => typeof patch.centreMm === "number");
  const named = centresToBlame ? [...OWN_LIMITS, ...CENTRE_LIMITS] : OWN_LIMITS;
  const met = new Set<Obstacle>();
  for (const found of findings) {
    const last = obstacles.findLast((obstacle) => found.obstacles.has(obstacle));
    if (last) met.add(last);
    for (const limit of named) if (found.obstacles.has(limit)) met.add(limit);
  }
  const stopped = obstacles.filter((code) => met.has(code)).reverse();
  return stopped.map((code) => ({ code, ...figuresOf(code, duty, findings) }));
}

export function strongestOf(findings: Findings[]): Findings["strongest"] {
  return findings
    .flatMap(({ strongest }) => strongest ?? [])
    .sort((a, b) => b.capacityKw / b.designKw - a.capacityKw / a.designKw)[0];
}

function figuresOf(code: Obstacle, duty: Duty, findings: Findings[]): Figures {
  switch (code) {
    case "no-ratio":
      return { drivenRpm: duty.drivenRpm!, speedTolerancePct: duty.speedTolerancePct };
    case "no-speed-range":
      return { minDrivenRpm: duty.minDrivenRpm!, maxDrivenRpm: duty.maxDrivenRpm! };
    case "pulley-too-large":
      return { maxPulleyMm: duty.maxPulleyMm! };
    case "too-wide":
      return { maxWidthMm: duty.maxWidthMm! };
    case "not-enough-capacity": {
      const { designKw = 0, capacityKw = 0 } = strongestOf(findings) ?? {};
      return { designKw: significant(designKw), capacityKw: significant(capacityKw) };
    }
    default:
      return {};
  }
}
