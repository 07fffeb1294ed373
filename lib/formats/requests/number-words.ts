// Counts in words, in French, English and German: "quatre", "half a dozen", "2 jeux de 3".

export interface Count {
  /** An exact decimal. */
  quantity?: string;
  /** "About ten", "une dizaine", or a count taken from another item. */
  approximate?: true;
}

// prettier-ignore
export const NUMBER_WORDS = new Map(Object.entries({
  1: "un une a an one ein eine einen", 2: "deux two zwei", 3: "trois three drei", 4: "quatre four vier",
  5: "cinq five fünf fuenf", 6: "six sechs", 7: "sept seven sieben", 8: "huit eight acht", 9: "neuf nine neun",
  10: "dix ten zehn", 11: "onze eleven elf", 12: "douze twelve zwölf zwoelf", 15: "quinze fifteen fünfzehn",
  13: "treize thirteen dreizehn", 14: "quatorze fourteen vierzehn", 16: "seize sixteen sechzehn",
  18: "dix-huit eighteen achtzehn", 20: "vingt twenty zwanzig", 24: "vingt-quatre twenty-four", 25: "vingt-cinq twenty-five",
  30: "trente thirty dreißig", 40: "quarante forty vierzig", 50: "cinquante fifty fünfzig", 100: "cent hundred hundert",
}).flatMap(([value, names]) => names.split(" ").map((name) => [name, value] as const)));

/** Nouns that stand for a number. Those of `ROUGH` are only about that many. */
// prettier-ignore
const GROUPS = new Map(Object.entries({
  paire: 2, pair: 2, paar: 2, couple: 2, dizaine: 10, douzaine: 12, dozen: 12, dutzend: 12,
  quinzaine: 15, vingtaine: 20, trentaine: 30, cinquantaine: 50, centaine: 100,
}));
const ROUGH = /couple|(?<!douz)aine/i;

/** A small count, in digits or in words: a pattern without groups. */
export const COUNT = String.raw`(?:\d{1,3}|${[...NUMBER_WORDS.keys()].join("|")})`;

export function countOf(text: string): number {
  return Number(NUMBER_WORDS.get(text.toLowerCase()) ?? text);
}

const SETS = String.raw`(?:(?:matched|full|complete)\s+)?(?:jeux?|sets?|lots?|s[aä]e?tze?)(?:\s+complets?)?\s+(?:de|of|à|a|zu|von|mit)`;
const SETS_OF = String.raw`(?:(?<times>${COUNT})\s*(?:x\s*)?)?${SETS}\s+(?<size>${COUNT})(?![\p{L}\d])`;
const GROUP = String.raw`(?:(?<half>half\s+an?|(?:une\s+)?demie?)[\s-]+|(?<times>${COUNT})\s+)?(?<group>${[...GROUPS.keys()].join("|")})s?(?!\p{L})`;
/** "2 jeux de 3", "half a dozen": a pattern whose groups `multipleOf` reads. */
export const MULTIPLES = [SETS_OF, GROUP];

export function multipleOf({
  times = "1",
  size,
  half,
  group = "",
}: Partial<Record<string, string>>): Count {
  const each = size ? countOf(size) : GROUPS.get(group.toLowerCase())!;
  const quantity = String(each * (half ? 0.5 : countOf(times)));
  return ROUGH.test(group) ? { quantity, approximate: true } : { quantity };
}
