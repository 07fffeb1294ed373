import { joinThousands, takeFigure, takeSection, takeTopWidth } from "./figures";
import { findProfile } from "./find-profile";
import { lex } from "./lexer";
import { isVBelt } from "./profiles";
import type { Statement } from "./statement";
import { isNumber, type Token } from "./tokens";
import { readWording } from "./wording";

const WIDEST_SECTION_MM = { withProfile: 41, alone: 80 };

function blank(): Statement {
  return {
    kind: undefined,
    profile: undefined,
    others: [],
    numbers: [],
    lead: undefined,
    leadGap: " ",
    after: [],
    figures: [],
    traits: [],
    nearMisses: [],
    foreign: false,
    branded: false,
    unknown: 0,
    unknownFirst: 0,
    preceded: false,
    marked: false,
    idle: 0,
  };
}

function collectNumbers(tokens: Token[], profileAt: number, said: Statement): void {
  // "1200 HTD 8M 30"
  const leadAt = profileAt - (tokens[profileAt - 1]?.text === "HTD" ? 2 : 1);
  for (let index = 0; index < tokens.length; index++) {
    const current = tokens[index]!;
    // "trois courroies", "poulie double"
    const count = current.word?.count;
    if (count && count > 1) current.value = count;
    if (!isNumber(current) || current.used) continue;
    said.numbers.push(current);
    if (index === leadAt) [said.lead, said.leadGap] = [current, tokens[index + 1]!.gap];
    if (index > profileAt) said.after.push(current);
  }
}

export function readStatement(text: string): Statement {
  const tokens = lex(text);
  const said = blank();
  if (!tokens.some(({ word }) => word?.kind === "pulley")) joinThousands(tokens);
  for (let index = 0; index < tokens.length; index++) {
    const label = tokens[index]!.word?.label;
    if (label) takeFigure(tokens, index, label, said.figures);
  }
  const profileAt = findProfile(tokens);
  const profile = (said.profile = profileAt < 0 ? undefined : tokens[profileAt]!.word!.profile);
  takeSection(tokens, WIDEST_SECTION_MM[profile ? "withProfile" : "alone"], said.figures);
  if (profile && isVBelt(profile)) takeTopWidth(tokens, said.figures);
  readWording(tokens, profileAt, said);
  collectNumbers(tokens, profileAt, said);
  return said;
}
