import { fold } from "@/lib/formats/input/fold";

/** What the words around a price say of it, in French, English or German. */
export interface PriceQualifiers {
  /** How many articles it is for. */
  per?: number;
  /** An ISO code, or `$` for any dollar. */
  currency?: string;
  withVat?: boolean;
  buying?: boolean;
  selling?: boolean;
  /** The words that are none of these, nor known to change nothing. Folded. */
  rest: string;
}

const COUNTS: Record<string, number> = {
  ...{ cent: 100, hundred: 100, mille: 1000, thousand: 1000 },
  ...{ dizaine: 10, douzaine: 12, dozen: 12, paire: 2, pair: 2 },
};
const CURRENCIES: Record<string, string> = {
  ...{ "€": "EUR", euro: "EUR", euros: "EUR", "£": "GBP", sterling: "GBP", us$: "USD" },
  ...{ $: "$", dollar: "$", dollars: "$", ca$: "CAD", c$: "CAD", au$: "AUD", zł: "PLN" },
};
const CODES = "eur|usd|gbp|chf|cad|aud|mad|dzd|tnd|xof|pln|czk|huf|ron|dkk|sek|nok|jpy|cny|rmb|inr";

const word = (pattern: string): RegExp => new RegExp(`(?<![a-z])(?:${pattern})(?![a-z])`, "g");

export const PIECE =
  "pieces?|pces?|pcs?|unites?|units?|un|u|ea|each|stuck|stk?|items?|articles?|c62";
const PACK = "(?:(?:lot|boite|sachet|paquet|box|pack|bag) (?:de|of) )?";
const NAMED = Object.keys(COUNTS).join("|");
// "Prix par 10" is as often the price of one when ten are bought, so it is left to be asked about.
const PER = new RegExp(
  `(?:(?:(?<!\\d)/ ?(?=10|[a-z])|\\b(?:per|les|pro|je) )${PACK}(1[ .,']?000|[1-9]\\d{0,2}|${NAMED})` +
    `|\\b(?:par|pour|for) ${PACK}(1[ .,']?000|100|${NAMED})|\\b(?:au|le|la) (${NAMED}))` +
    `(?![.,/-]?\\d) ?(?:${PIECE})?(?![a-z])`,
  "g",
);
const EACH = word(`(?:/ ?|(?:par|per|pro|je|la|l') ?)(?:${PIECE})|each`);
const CURRENCY = new RegExp(
  `${word(`(?:us|ca|au|c)\\$|${CODES}|euros?|dollars?|sterling|zł`).source}|\\p{Sc}`,
  "gu",
);
const TAX = "(?:vat|tva|tax(?:es?)?|mwst|ust)";
const RATE = "(?: ?(?:a |at )?[\\d.,]+ ?%)?";
const WITHOUT_VAT = word(
  `h\\.?t|htva|(?:hors|sans|ex|excl|excluding|without|before|plus|zzgl|ohne|exkl)[. ]*${TAX}|${TAX}${RATE} (?:en sus|non (?:comprise|incluse)|excluded|not included|extra)`,
);
const WITH_VAT = word(
  `t\\.?t\\.?c|tvac|toutes taxes(?: comprises)?|(?:avec|inc|incl|including|inclusive of|with|inkl|mit)[. ]*${TAX}|${TAX}${RATE} (?:comprises?|incluses?|included|incl?|inclusive)`,
);
const BUYING = word("achats?|revient|cout|costs?|purchase|purchasing|buying|ek|einkauf\\w*");
const SELLING = word("vente|public|sales?|selling|retail|vk|verkauf\\w*");
const NEUTRAL = word(
  `${PIECE}|prix|prices?|preise?|tarifs?|list[e]?|catalogue|general|unitaires?|net|nets|brut|base|standard|` +
    "tous|all|nos|our|sont|are|indiques|exprimes|s'entendent|quoted|depart|usine|ex works|exw|franco|" +
    "de|du|des|d|les?|la|l|s|en|in|of|the|a|20\\d\\d",
);

/** `prixVenteTTC` and `PRIX_VENTE_TTC` are three words. */
const spaced = (text: string): string =>
  fold(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(/mw st/g, "mwst")
    .replace(/[_\s]+/g, " ")
    .replaceAll("’", "'");

/** Takes the quantity, currency and tax out of a text. What it leaves can be matched as a title. */
export function takeQualifiers(text: string): PriceQualifiers {
  const terms: PriceQualifiers = { rest: "" };
  const note = (found: Partial<PriceQualifiers>): string => (Object.assign(terms, found), " ");
  terms.rest = spaced(text)
    .replace(PER, (_, one?: string, two?: string, three?: string) => {
      const count = one ?? two ?? three ?? "";
      return note({ per: COUNTS[count] ?? Number(count.replace(/\D/g, "")) });
    })
    .replace(EACH, () => note({ per: terms.per ?? 1 }))
    .replace(CURRENCY, (sign) => note({ currency: CURRENCIES[sign] ?? sign.toUpperCase() }))
    .replace(WITHOUT_VAT, () => note({ withVat: false }))
    .replace(WITH_VAT, () => note({ withVat: true }));
  return terms;
}

export function readQualifiers(text: string): PriceQualifiers {
  const { rest, ...terms } = takeQualifiers(text);
  const [buying, selling] = [rest.search(BUYING) !== -1, rest.search(SELLING) !== -1];
  const unknown = rest.replace(BUYING, " ").replace(SELLING, " ").replace(NEUTRAL, " ");
  return { ...terms, buying, selling, rest: unknown.replace(/[^\p{L}\d%‰/]+/gu, " ").trim() };
}

export function sameCurrency(written: string, expected: string): boolean {
  const [sign, code] = [written, expected].sort();
  return written === expected || (sign === "$" && ["USD", "CAD", "AUD"].includes(code!));
}
