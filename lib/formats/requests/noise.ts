import { words } from "./item";

/** What takes the place of a figure that is neither a size nor a quantity. */
export const BLANK = "¦";

const MONTH = `janv(?:ier)?|f[eé]v(?:r|rier)?|mars|avr(?:il)?|mai|juin|juil(?:let)?|ao[uû]t|sept(?:embre|ember)|
  oct(?:obre|ober)?|nov(?:embre|ember)?|d[eé]c(?:embre|ember)?|jan(?:uary?)?|feb(?:ruary?)?|march|april|may|june|july|
  aug(?:ust)?|m[aä]rz|juni|juli|oktober|dezember`;

/** A number after one of these names a place or a machine: "quai B 52", "ligne 3". */
const NAMED_BY_NUMBER = `quai|porte|b[aâ]t(?:iment)?|zone|hall|halle|atelier|ligne|four(?= n)|silo|ventilateur|ventilo|pompe|broyeur|
  convoyeur|compresseur|concasseur|presse|machine|moteur|poste|tapis|cta|ahu|dock|bay|gate|door|building|unit|line|fan|pump|
  crusher|conveyor|compressor|press|mill|tor|linie|anlage|semaine|week|kw|page|ext`;
/** The same, for a number too long to be a quantity: "commande 4512". */
const PAPER =
  "commande|cde|devis|offre|facture|bl|po|wo|job|order|quote|invoice|bestellung|siret|siren|hrb|postfach|bp|cs|t[eé]l|fax";

const NOISE = [
  /[^\s<(]{1,64}@[^\s>)]+|(?:https?:\/\/|www\.)\S+/gu,
  // Telephone, company and bank numbers.
  /(?<![\p{L}\d])(?:\+\d|0\d)[\d .()-]{7,20}\d|(?<![\p{L}\d])\d{3} \d{3} \d{3}(?: \d{5})?/gu,
  // A day and a month, but not the `T5/10` or `1 5/16` of a size.
  /(?<![\p{L}\d])(?:\d{1,2}[/.-]\d{1,2}[/.-](?:20)?[23]\d|(?<![\p{Lu}\d]\s)[0-3]?\d\/[01]\d)(?![\p{L}\d])/gu,
  words(
    String.raw`\d{1,2}(?:er|st|nd|rd|th|\.)? (?:of )?(?:${MONTH})(?: 20\d\d)?|(?:${MONTH}) (?:20\d\d|\d\d?(?:st|nd|rd|th))|\d+(?:er|ère|ème|eme|st|nd|rd|th)`,
    "g",
  ),
  words(
    String.raw`\d{1,2}:\d\d|\d{1,2}\s?(?:am|pm(?!\s?\d{4})|uhr)|(?<!\d\s?)\d{1,2}\s?h(?:\d\d)?(?!\s?\d)`,
    "g",
  ),
  words(
    String.raw`\d+(?:[.,]\d+)?\s?(?:kw|cv|ch|hp|rpm|tr/mi?n|tr|u/min|hz|volts?|%|€|£|eur|euros?|jours?|days?|semaines?|weeks?|
    mois|months?|ans|years?|heures?|hours?|tagen?|wochen?)|[€£$]\s?\d+(?:[.,]\d+)?|n[°o]\.?\s?\p{L}{0,4}-?\d[\d/-]*(?! x)(?<=°.{1,20})`,
    "g",
  ),
  words(
    String.raw`(?<=(?<!\p{L})(?:${PAPER})\.? (?:no\.? |nr\.? |#)?)\d{4}[\d/-]*(?![\s-]?\d{0,2}[mhl]\b)`,
    "g",
  ),
  // After "pompe", a count is still one if a noun or a sign follows it: "pour la pompe 2 x SPA 1250".
  words(
    String.raw`(?<=(?<!\p{L})(?:${NAMED_BY_NUMBER})\.? (?:no\.? |nr\.? |#)?)(?!sp[zabc]|xp[zabc]|a \d \p{L})(?:[a-z] |[a-z]{1,3}-?)?\d+(?:[/-]\d+)*
    (?!\s*(?:[x×]|off|pcs?|courroies?|belts?|poulies?|pulleys?|jeux?|sets?)(?!\p{L}))`,
    "g",
  ),
];

/** The text with its dates, times, prices, powers and addresses blanked out. Its length stays. */
export function withoutNoise(text: string): string {
  const blanked = NOISE.reduce(
    (rest, pattern) => rest.replace(pattern, (found) => BLANK.repeat(found.length)),
    text,
  );
  // The dots that lead the eye to a quantity.
  return blanked.replace(/\.{3,}|…+|_{3,}|-{3,}/g, (dots) => ":".padEnd(dots.length));
}
