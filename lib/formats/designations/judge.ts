import type { PartKind } from "@/lib/engine";
import { figuresAgree, profilesAgree, wordsAgree, type Found } from "./agreement";
import { beliefIn } from "./belief";
import { proposalOf } from "./grammars";
import type { Proposal } from "./grammars/proposal";
import { nearMisses, type ArticlePart, type Doubt, type NearMiss, type Reading } from "./reading";
import { figure, together, type Statement } from "./statement";
import { beltRange, knownPart } from "./stock";

export const OTHER: Reading = Object.freeze({ status: "other" });

/** An article's code column as it stands, and what the caller expects of it. */
export interface Asked {
  code: string;
  kind: PartKind | undefined;
}

function nearMissOf(proposal: Proposal, said: Statement): NearMiss | undefined {
  if (said.nearMisses.length > 0) return nearMisses.find((one) => said.nearMisses.includes(one));
  const withBush =
    said.kind === "pulley" && said.traits.includes("with-bush") && figure(said, "bore");
  return withBush || figure(said, "pieces")! > 1 ? "set" : proposal.nearMiss;
}

function articlePart({ part, proposal: { stated } }: Found): ArticlePart {
  const article: ArticlePart = { kind: part.kind, code: part.code };
  const diameterMm = stated?.diameterMm ?? part.pitchDiameterMm;
  const grooves = stated?.grooves ?? part.grooves;
  const bush = part.kind === "bush" ? part.bush : stated?.bush;
  if (part.profile) article.profile = part.profile;
  if (part.lengthMm) article.lengthMm = part.lengthMm;
  if (part.teeth && part.widthMm) article.widthMm = part.widthMm;
  if (part.teeth) article.teeth = part.teeth;
  if (diameterMm) article.diameterMm = diameterMm;
  if (grooves) article.grooves = grooves;
  if (bush) article.bush = bush;
  if (part.boreMm) article.boreMm = part.boreMm;
  return article;
}

function doubtOf(
  found: Found,
  said: Statement,
  other: Statement | undefined,
  asked: Asked,
): Doubt | undefined {
  const { proposal, part } = found;
  if (proposal.doubt) return proposal.doubt;
  if (!profilesAgree(said, found)) return "several";
  if (
    other &&
    !(profilesAgree(other, found) && wordsAgree(other, found) && figuresAgree(other, found))
  )
    return "disagree";
  if (!wordsAgree(said, found)) return "wording";
  if (!figuresAgree(said, found)) return "figures";
  // A code that the engine reads as it stands is taken at its word.
  if (proposal.unusual && knownPart(asked.code)?.code !== part.code) return "size";
  return said.marked ? "suffix" : undefined;
}

function withoutPart(proposal: Proposal, { kind, profile, branded }: Statement): Reading {
  const unknownRange =
    proposal.code && profile && profile.grammar !== "variator" && !beltRange(profile.name);
  // With nothing to say that it is a part, `A4` is no belt of a strange size.
  const unnamed = proposal.weak && !kind && !branded && proposal.doubt !== "ribs";
  return unknownRange || unnamed ? OTHER : { status: "doubtful", doubt: proposal.doubt ?? "size" };
}

/**
 * Takes the size from one text, has the engine spell it, and holds the result against all else that
 * both texts say. Undefined when that text has nothing in the shape of a size.
 */
export function judge(
  sized: Statement,
  other: Statement | undefined,
  asked: Asked,
): Reading | undefined {
  const said = other ? together(sized, other) : sized;
  const proposal = proposalOf(said, asked.kind);
  if (!proposal) return undefined;
  const belief = beliefIn(proposal, said, other);
  if (belief === "none") return OTHER;
  const nearMiss = nearMissOf(proposal, said);
  if (nearMiss) return belief === "unsure" && proposal.weak ? OTHER : { status: "other", nearMiss };

  const part =
    (proposal.code ? knownPart(proposal.code, proposal.kind) : undefined) ?? proposal.unlisted;
  if (!part) return withoutPart(proposal, said);
  const found = { part, proposal, profile: said.profile };
  const doubt = doubtOf(found, said, other, asked) ?? (belief === "unsure" ? "wording" : undefined);
  const article = articlePart(found);
  return doubt ? { status: "doubtful", doubt, guess: article } : { status: "part", part: article };
}
