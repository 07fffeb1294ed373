import type { Findings, Search } from "../mechanics/candidate";
import { tryBelt } from "./belt";
import { pairingsOf, type Pairing } from "./pairs";
import type { FixedProfile } from "./profile";
import { scopeOf, type Scope } from "./scope";
import { trialOf } from "./trial";

/**
 * Every stock pair of pulleys and every stock belt, each at the least width that will do.
 * What it makes by the hundred are classes: once V8 has seen a literal's objects outlive a
 * collection, it puts all later ones in the old heap, which is much slower.
 */
export function searchProfiles(profiles: FixedProfile[], search: Search): Findings {
  const findings: Findings = { candidates: [], obstacles: new Set(), strongest: undefined };
  const { duty, only } = search;
  for (const profile of profiles) {
    if (duty.profile !== undefined && duty.profile !== profile.name) continue;
    if (only && only.profile !== profile.name) continue;
    if (duty.noSlip && profile.unit !== "teeth") continue;
    const scope = scopeOf(profile, search, findings);
    if (!scope) findings.obstacles.add("pulley-not-stock");
    else for (const pairing of pairingsOf(scope)) tryPair(scope, pairing);
  }
  return findings;
}

function tryPair(scope: Scope, pairing: Pairing): void {
  const { findings, thorough } = scope;
  const trial = trialOf(scope, pairing);
  if (typeof trial === "string") {
    if (thorough) findings.obstacles.add(trial);
    return;
  }
  for (const index of trial.belts) {
    const obstacle = tryBelt(scope, trial, index);
    if (thorough && obstacle) findings.obstacles.add(obstacle);
  }
}
