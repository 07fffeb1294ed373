// Quantities that do not stand beside their item: "3 de chaque", "il en faut deux".
import { doubt, words, type RequestItem } from "./item";
import { BLANK } from "./noise";
import { COUNT, countOf, multipleOf, MULTIPLES, type Count } from "./number-words";
import { PIECES, takeQuantity } from "./quantity";

const UNIT = String.raw`(?:\s?(?:x|${PIECES})\.?)?`;
const EACH = words(
  String.raw`(?:x\s?|qt[eéy] )?((?:half a|une demie?|une?|a) (?:dozen|douzaine|dizaine|paire?)|${COUNT})${UNIT} (?:(?:de|of|pour) (?:chaque|chacune?|each|both)|each|chacune?|apiece|par (?:r[eé]f[eé]rence|taille))(?: (?:of|des))?(?! (?:fan|pump|machine|drive|side))|
  (?:je|jeweils) (\d{1,3}|zwei|drei|vier|f[uü]nf|sechs|acht|zehn)${UNIT}`,
  "g",
);

const NEED = String.raw`faut|faudra(?:it)?|besoin (?:de|d['’]\s*)|veux|voudr\p{L}+|voulons|souhait\p{L}+|prend\p{L}*|mett\p{L}+|envoy\p{L}+|
  chiffr\p{L}+|command\p{L}+|pr[eé]vo\p{L}+|compt\p{L}+|livr\p{L}+|pass\p{L}+|qt[eéy]|quantit[eéy]|needs?|want|like|require|take|send|
  order|quote|price|supply|make|get|have|brauchen?|ben[oö]tigen?|menge|bitte`;
const BETWEEN = String.raw`(?:[\s:'’-]+(?:m|nous|moi|en|donc|aussi|plut[oô]t|bien|[aà]|sur|us|me|it|that|them|for|up|about|only|required|needed|is|wir|ich|davon))*[\s:]*`;
const FITTED = String.raw`y en a|en (?:a|prend|monte|compte)|there (?:are|is)|takes|runs(?: on)?|uses|sind(?: es)?`;
/** What may follow a number for it to be a count of the item just named. */
const ENDS = String.raw`(?=\s*(?:$|[,;.!?()${BLANK}-]|(?:${PIECES}|of|courroies?|belts?|please|pls|svp|stp|merci|thanks|je|j|nous|we|i|would|car|because|en|au|pour|for|sur|on|in|dessus|et|and|mais|but|if|si|to|as|so|this|rather|instead|plut[oô]t|asap|urgent\p{L}*|new|neuves|required|needed|davon)(?!\p{L})))`;
const AMOUNTS = [...MULTIPLES, String.raw`(?<count>${COUNT})${ENDS}`];
const forms = (lead: string, tail = ""): RegExp[] =>
  AMOUNTS.map((amount) => words(`${lead}${amount}${tail}`));
const multiples = MULTIPLES.map((one) => words(one));
const needed = [
  ...forms(`(?:${NEED})${BETWEEN}`),
  ...forms("", String.raw`\s*(?:${PIECES}|of (?:them|these|those)|required|needed|please|svp)`),
  ...multiples,
];
const fitted = forms(`(?:${FITTED}) `);
const STRAY = words(
  String.raw`(?!une?\b|an?\b|one\b|eine?n?\b|neuf\b)${COUNT}|jeux?|sets?|satz|double|twice`,
);
const SETS = words("jeux|sets|s[aä]e?tze|double|twice");

function amountIn(text: string, patterns: RegExp[]): Count | undefined {
  const groups = patterns.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (!groups || /^an?$/i.test(groups.count ?? "")) return undefined;
  return groups.count ? { quantity: String(countOf(groups.count)) } : multipleOf(groups);
}

/** A sentence with its "3 of each" blanked out, and that count. */
export function takeEach(sentence: string): { rest: string; each: string | undefined } {
  let each: string | undefined;
  const rest = sentence.replace(EACH, (found, one: string | undefined, other: string) => {
    each = takeQuantity(`${one ?? other} pcs of it`).quantity;
    return BLANK.repeat(found.length);
  });
  return { rest, each };
}

/**
 * Takes a quantity from the words that follow an item, up to the next one. `stated` is false when the
 * item has none, or only an article: "c'est une B 52".
 */
export function countFromSequel(item: RequestItem, sequel: string, stated: boolean): boolean {
  const need = amountIn(sequel, needed);
  const amount = need ?? (stated ? undefined : amountIn(sequel, fitted));
  const contradicts = stated && amount && amount.quantity !== item.quantity;
  const unread = !amount && !item.quantity && STRAY.test(sequel);
  const inSets = SETS.test(sequel) && !amountIn(sequel, multiples);
  if (contradicts || unread || inSets) doubt(item);
  Object.assign(item, amount);
  return Boolean(amount);
}
