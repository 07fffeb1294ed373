import type { Proposal } from "./grammars/proposal";
import { figure, type Statement } from "./statement";
import type { Trait } from "./word";

/** How far the words around a size let it be taken for a part of a belt drive. */
export type Belief = "sure" | "unsure" | "none";

const BELT_TYPES: Trait[] = ["v", "toothed", "ribbed", "htd", "notched"];

type Wording = Pick<Statement, "unknown" | "unknownFirst" | "idle" | "branded">;

/** 1210 is also a ball bearing, 2012 a plain bush and 4040 an aluminium section. */
function ofBush(said: Statement, { unknown, unknownFirst, idle, branded }: Wording): Belief {
  const confirmed = said.traits.includes("taper") || figure(said, "bore") !== undefined;
  if (said.kind) return unknownFirst > 0 || (unknown > 0 && !confirmed) ? "unsure" : "sure";
  if (unknown > 0 || said.traits.includes("aluminium")) return "none";
  return confirmed || branded || idle === 0 ? "sure" : "unsure";
}

/** `said` holds the size, and the nouns and traits of both texts; `other` is the article's other text. */
export function beliefIn(
  { kind, weak }: Proposal,
  said: Statement,
  other: Statement | undefined,
): Belief {
  const wording: Wording = {
    unknown: said.unknown + (other?.unknown ?? 0),
    unknownFirst: said.unknownFirst + (other?.unknownFirst ?? 0),
    idle: said.idle + (other?.idle ?? 0),
    branded: said.branded || !!other?.branded,
  };
  if (kind === "bush") return ofBush(said, wording);
  const { unknown, unknownFirst, idle, branded } = wording;
  if (unknown === 0 && (!weak || said.kind || branded || idle === 0)) return "sure";

  const typed = said.traits.some((trait) => BELT_TYPES.includes(trait));
  // "Pose courroie SPB 2500", "Sanding belt A 60", and a code `A100` beside "Courroie de tondeuse".
  if (said.preceded || other?.preceded) return "unsure";
  if (said.kind) return weak && !typed && (unknownFirst > 0 || other?.unknown) ? "unsure" : "sure";
  if (weak && unknown === 0) return typed || figure(said, "insideLength") ? "sure" : "unsure";
  if (weak) return branded || typed ? "unsure" : "none";
  if (typed || figure(said, "pitchLength") || figure(said, "grooves")) return "sure";
  // One word after an unmistakable size is a brand.
  return unknownFirst === 0 && (unknown === 1 || branded) ? "sure" : "unsure";
}
