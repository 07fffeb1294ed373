import type { PartKind } from "@/lib/engine";
import type { Statement } from "../statement";
import type { GrammarName } from "../word";
import type { Proposal, Grammar } from "./proposal";
import { polyurethane } from "./polyurethane";
import { ribbed } from "./ribbed";
import { rubberToothed } from "./toothed";
import { beltBySection, bush } from "./unprofiled";
import { classical, narrow, wedge } from "./v-belts";

/** `PEF 130 M` drives, and `PEF 130 E` is driven. */
const variator: Grammar = ({ after, traits }, { name }) => {
  const role = traits.includes("driving") ? "M" : traits.includes("driven") && "E";
  if (!after[0] || !role) return { kind: "pulley", doubt: "incomplete" };
  return { kind: "pulley", code: `${name} ${after[0].value} ${role}` };
};

const grammars: Record<GrammarName, Grammar> = {
  wedge,
  classical,
  narrow,
  inch: rubberToothed,
  htd: rubberToothed,
  polyurethane,
  ribbed,
  variator,
};

/** The code that a statement spells; undefined when nothing in it has the shape of a size. */
export function proposalOf(said: Statement, expected?: PartKind): Proposal | undefined {
  const { profile, numbers, figures } = said;
  if (numbers.length === 0 && figures.length === 0) return undefined;
  if (said.kind === "bush") return bush(said);
  const kind = said.kind ?? (expected === "bush" ? undefined : expected);
  if (!profile) return (said.kind ? undefined : bush(said)) ?? beltBySection(said, kind);
  const proposal = grammars[profile.grammar](said, profile, kind);
  if (!profile.nearMiss) return proposal;

  return { kind: proposal.kind, weak: profile.name.length < 3, nearMiss: profile.nearMiss };
}
