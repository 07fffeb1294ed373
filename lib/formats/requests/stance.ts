// Whether an item that is named is also wanted, from the words around it.
import { doubt, words, type RequestItem } from "./item";
import { COUNT } from "./number-words";

const CANCELS =
  words(`annul\\p{L}+|supprim\\p{L}+|retir\\p{L}+|enl[eè]v\\p{L}+|oubliez|laisse[zr]? tomber|(?:pas|plus) besoin|inutile|sauf|
  ne (?:pas|plus) \\p{L}+er|(?:chiffrez|commandez|mettez|envoyez|comptez) (?:pas|plus)|(?:faut|veux|voulons) (?:pas|plus)|
  cancel\\p{L}*|remove|delete|drop|forget|ignore|disregard|scrap|leave (?:off|out)|take off|except|no need|no longer|
  (?:do not|don['’]?t|won['’]?t) (?:need|order|quote|send|want|price|include|bother)|not (?:needed|required)|
  streichen|storn\\p{L}+|entf[aä]ll\\p{L}+|nicht (?:mehr|anbieten|bestellen|liefern)`);
/** These only speak of what comes straight after them. */
const REPLACED = words(
  String.raw`(?:au lieu|[aà] la place|en remplacement) (?:de|des|du)|et non(?: pas)?|non pas|pas|instead of|rather than|in place of|not|no|(?:an)?statt|nicht|keine?`,
  "g",
);
const SETTLED =
  words(`(?:bien|d[eé]j[aà]) (?:[eé]t[eé] )?(?:re[cç]u|livr[eé]|command[eé]|arriv[eé])e?s?|(?:sont|est) (?:encore |bien )?(?:bonnes?|bons?|ok|arriv[eé]e?s?)|
  avons re[cç]u|merci pour (?:les|la livraison)|en (?:avons|a|ai) (?:encore|assez|d[eé]j[aà])|(?:are|is) (?:still |all )?(?:fine|ok|okay|good)|
  already|received|arrived|turned up|thanks? (?:you )?for (?:the|sending|delivering)|(?:still have|have enough|have plenty)|erhalten|angekommen|in ordnung`);
const UNCERTAIN =
  words(`pas|non|not|\\p{L}+n['’]t|dont(?= \\p{L}+ )|nicht|peut[- ][eê]tre|[eé]ventuellement|crois|pense|sais|semble|illisible|effac\\p{L}+|maybe|perhaps|might|possibly|think|
  chaque|chacune?|each|per|identiques|identical|unsure|vielleicht|eventuell|plus tard|later|next (?:year|month)|livr[eé]e?s|re[cç]ue?s?|command[eé]es|delivered|supplied|ordered|sent|bought|
  quoted|invoiced|factur[eé]e?s|retour\\p{L}*|return\\p{L}*|wrong|erreur|geliefert|remplace\\p{L}* les?|replace the|change the|swap`);
const DESCRIBES =
  words(`[eé]quip[eé]e?s?|mont[eé]e?s?|actuelle?s?|actuellement|tourne|avons (?!besoin)|reste|fitted|current|currently|existing|has(?! asked| requested)|had|runs|
  running|uses|were|was|left|l['’]an dernier|last (?:year|month)|verbaut|bisher`);
const HARMLESS = words(
  `(?:ce n['’]est |c['’]est )?pas (?:urgent|press[eé]|d['’]urgence)|not urgent|no (?:rush|hurry)|n['’]oubliez pas|(?:do not|don['’]?t) forget|
  if not|sinon|to be delivered|delivered (?:to|by|on|before)|livr[eé]e?s (?:sur|[aà]|avant|chez)|sent (?:to|by|out)`,
  "g",
);
const ASKS =
  words(String.raw`prix|devis|tarif|offre|chiffr\p{L}+|faut|faudra\p{L}*|besoin|command\p{L}+|voudr\p{L}+|souhait\p{L}+|dispo\p{L}*|stock|avez|auriez|ajout\p{L}+|
  rajout\p{L}+|envoy\p{L}+|aussi|[eé]galement|d[eé]lai|prices?|quot\p{L}+|needs?|want|like|require\p{L}*|order|send|supply|add|also|availab\p{L}+|how much|
  got|angebot|preis|anbieten|brauche\p{L}*|ben[oö]tig\p{L}+|bitte`);
const ROUGHLY = words(
  String.raw`(?:environ|[aà] peu pr[eè]s|about|around|approx\.?|roughly|say|ca\.?|etwa)\s*$`,
);
/** "4 ou 5", "par 10 et par 50" */
const TWO_COUNTS = words(
  String.raw`(?:par|pour|for|on|qt[eéy]s?|quantit\p{L}+(?: of| de)?|f[uü]r) \d{1,3}(?: (?:off|pcs|pi[eè]ces|st[uü]ck))?\s*(?:,|/|et|and|ou|or|und|oder)\s*(?:(?:par|pour|for|f[uü]r) )?\d{1,3}`,
);
const RANGE = words(String.raw`${COUNT} (?:ou|or|oder|[aà]|to|bis)\s*$`);
const EITHER = words(String.raw`^\W*(?:ou(?: bien)?|or|oder)(?: (?:une?|des|an?))?\s*$`);

/** The words around a list of items, as far as they speak of it. */
export interface Surroundings {
  /** In its own clause, or in the heading above it. */
  lead: string;
  /** The rest of its clause, and the clauses after that. */
  tail: string;
  further: string;
  /** Everything between the items on either side. */
  all: string;
}

function endsWithReplaced(lead: string): boolean {
  const last = [...lead.matchAll(REPLACED)].at(-1);
  return Boolean(
    last &&
    /^\s*(?:(?:les?|la|des?|the|den|die)\s+)?$/i.test(lead.slice(last.index + last[0].length)),
  );
}

export function isAsking(text: string): boolean {
  return ASKS.test(text);
}

/** Sets an item's stance. `needed` says that a later clause gives how many are wanted. */
export function weigh(item: RequestItem, around: Surroundings, needed: boolean): void {
  const [lead, tail, further] = [around.lead, around.tail, around.further].map((text) =>
    text.replace(HARMLESS, ""),
  ) as [string, string, string];
  const own = `${lead} | ${tail}`;
  const refuses = (text: string): boolean => CANCELS.test(text) || SETTLED.test(text);
  if (refuses(own) || endsWithReplaced(lead) || (!item.quantity && refuses(further))) {
    if (needed) doubt(item);
    else if (item.stance !== "possible") item.stance = "unwanted";
    return;
  }
  const described = DESCRIBES.test(own) && !needed && !ASKS.test(lead);
  const twoCounts = TWO_COUNTS.test(around.all) || (item.quantity && RANGE.test(lead));
  if (UNCERTAIN.test(own) || refuses(further) || described || twoCounts) doubt(item);
  if (item.quantity && ROUGHLY.test(lead)) item.approximate = true;
}

/** "SPB 2500 ou SPB 2650" is a question. */
export function isEither(between: string): boolean {
  return EITHER.test(between);
}
