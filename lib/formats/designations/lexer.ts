import { profiles } from "./profiles";
import { isNumber, token, tokenise, type Token } from "./tokens";
import { phrases, words } from "./vocabulary";

/** Words that get stuck to a profile or a suffix: `4xSPB`, `PHGSPB`, `PEFM`, `200FTL`, `50mmx`. */
const STUCK = /^(?:(X|PHG|PHP|HTD|TB|TL|F|PEFAA|PEF)(.+)|(.+)(X|TB|TL))$/;
/** Its length or teeth run into the pitch of `12008M30`. */
const RUN_IN_PITCH = /^(\d{2,4}?)(14|[358])$/;
const HTD_PITCHES = [3, 5, 8, 14];
const GROOVES_IN_A_WORD = /^(EIN|ZWEI|DREI|VIER|FUNF|SECHS|ACHT|MONO)(RILLIG|GORGE)/;
/** Sati's V-pulleys: section, T for taper bush, four digits of diameter, grooves. */
const SATI_PULLEY = /^([ZABC])T(0\d{3})([1-8])$/;
const DIGITS_LAST = new Set(
  [...profiles.keys()].flatMap((name) => /^[A-Z]+(?=\d)/.exec(name) ?? []),
);
const DIGITS_FIRST = new Set([...profiles.keys()].flatMap((name) => /^\d+/.exec(name) ?? []));

/** Puts these spellings in the place of `count` tokens. */
function replace(tokens: Token[], index: number, count: number, ...texts: string[]): void {
  const { gap } = tokens[index]!;
  const fresh = texts.map((text, i) => token(text, Number(text), i === 0 ? gap : ""));
  tokens.splice(index, count, ...fresh);
}

function unstick(tokens: Token[], index: number): void {
  const { text, gap } = tokens[index]!;
  const next = tokens[index + 1];
  const grooves = text.length > 8 && GROOVES_IN_A_WORD.exec(text);
  if (grooves)
    return replace(tokens, index, 1, String(words.get(grooves[1]!)?.count ?? 1), "RILLE");
  if (text === "XX" || (gap !== "" && next?.gap !== "" && text !== "FTL")) return;
  const pieces = STUCK.exec(text)?.slice(1).filter(Boolean);
  if (!pieces?.every((piece) => piece.length === 1 || piece === "MM" || words.has(piece))) return;
  replace(tokens, index, 1, ...pieces.filter((piece) => piece !== "X"));
  if (pieces[0] === "X") tokens[index]!.gap = "x";
  if (pieces[1] === "X" && next) next.gap = "x";
}

/** Joins the tokens of a profile that holds digits: `8M`, `5VX`, `AT 10`, `S8M`, `HTD 8`. */
function joinProfile(tokens: Token[], index: number): void {
  const [first, second, third] = [tokens[index]!, tokens[index + 1], tokens[index + 2]];
  if (!second || (second.gap !== "" && second.gap !== " ")) return;
  if (isNumber(first)) {
    if (second.text === "M" && second.gap === "" && third?.gap === "" && first.value > 99) {
      const split = RUN_IN_PITCH.exec(first.text);
      if (split) return replace(tokens, index, 2, split[1]!, `${split[2]}M`);
    }
    if (!DIGITS_FIRST.has(first.text)) return;
    // With a space, `5 m` is a length unless it stands among the figures of a code.
    const amongFigures = isNumber(third) && (isNumber(tokens[index - 1]) || second.text[0] === "V");
    // The X of `8Mx30` is a sign, and that of `8MX-1200` a tooth form.
    const letters = second.text === "MX" && third?.gap === "" ? "M" : second.text;
    if ((second.gap === "" || amongFigures) && profiles.has(first.text + letters))
      replace(tokens, index, 2, first.text + letters);
  } else if (first.text === "HTD" && HTD_PITCHES.includes(second.value)) {
    // The 14 of `HTD 14-5M-15` is no pitch.
    const pitched = tokens.some(({ text }, i) => i > index + 2 && text === "M");
    if (third?.text === "M") replace(tokens, index + 1, 2, `${second.text}M`);
    else if (!pitched && third?.gap !== "") replace(tokens, index + 1, 1, `${second.text}M`);
  } else if (isNumber(second) && (DIGITS_LAST.has(first.text) || second.text.length === 5)) {
    const name = first.text + second.text.replace(",", ".");
    const sati = tokens.length === 2 && SATI_PULLEY.exec(name);
    if (sati) replace(tokens, index, 2, "TB", sati[2]!, sati[1]!, sati[3]!);
    else if (second.gap === "" && third?.gap === "" && profiles.has(name + third.text))
      replace(tokens, index, 3, name + third.text);
    else if (profiles.has(name)) replace(tokens, index, 2, name);
  }
}

/** The tokens of a text, each word with its meaning if it has a known one. */
export function lex(text: string): Token[] {
  const tokens = tokenise(text);
  for (let index = 0; index < tokens.length; index++) {
    joinProfile(tokens, index);
    let current = tokens[index]!;
    if (isNumber(current)) continue;
    const next = tokens[index + 1];
    const phrase = next && next.gap !== "," && phrases.get(current.text)?.get(next.text);
    if (phrase) {
      current.text += ` ${next.text}`;
      tokens.splice(index + 1, 1);
    }
    current.word = phrase || words.get(current.text);
    if (current.word || current.text.length === 1) continue;
    unstick(tokens, index);
    current = tokens[index]!;
    current.word = words.get(current.text);
    // A German compound is named by its end: a Riemenspanner is no belt.
    if (current.text.length > 8 && /RIEMEN./.test(current.text))
      current.word = words.get("SPANNER");
  }
  return tokens;
}
