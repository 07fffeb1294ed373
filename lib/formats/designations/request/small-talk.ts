import { foldWords } from "@/lib/formats/input/fold";
import { readStatement } from "../read-statement";
import { takeQuantity } from "./quantity";

const set = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** What a mail says around the goods that it asks for, folded. */
const TALK = set(`
  bonjour bonsoir salut madame monsieur messieurs merci cordialement je j nous on il me m vous votre vos notre nos
  pouvez pourriez peux peut tu voudrais voudrions souhaite souhaitons souhaiterais souhaiterions aimerais aimerions
  cherche cherchons recherche ai avons avez auriez aurais aurions faut faudrait besoin chiffrer faire envoyer fournir
  livrer commander avoir recevoir parvenir transmettre devis prix offre tarif delai meilleur commande demande pour de d
  du des la le les l en aussi egalement ainsi que qu puis enfin ensuite voici svp stp tel fax
  livraison delivery lieferung
  hello hi dear good morning afternoon thanks thank please i we you me us can could would like need needs want require
  looking do have quote quotation price pricing best your send supply order get for on the some also plus then kindly to
  hallo guten tag sehr geehrte damen herren danke bitte ich wir sie uns mir konnen konnten brauche brauchen benotige
  benotigen hatten gerne mochte mochten bestellen bieten senden schicken um angebot preis fur uber auch sowie ausserdem
`);
const ARTICLES = set("un une a an ein eine einen");
/** "le 12 mars", "tél. 04 72" */
const BEFORE_OTHER_NUMBERS = set("le du on the tel fax");
const TAIL =
  /\s(?:svp|stp|s\.v\.p|s['’]il (?:vous|te) pla[iî]t|merci|please|pls|thanks|bitte|danke|urgente?s?|asap|dringend|pour|for|f[uü]r|avant|by|bis|d[eè]s que|en (?:stock|urgence)|[aà] livrer|si possible|if possible|anbieten|liefern)(?![\p{L}\d])/iu;
const FAREWELL =
  /\b(?:cordialement|cdlt|cdt|salutations|bien a vous|regards|sincerely|gru(?:ss|ß)|mfg)/;
/** Words of a lead-in that are tried as the start of the goods. */
const LONGEST_LEAD_IN = 30;

function isTalk(word: string | undefined): boolean {
  const parts = foldWords(word ?? "").split(" ");
  return parts.every((part) => TALK.has(part));
}

export function hasTalk(text: string): boolean {
  return (
    text.includes("@") ||
    foldWords(text)
      .split(" ")
      .some((word) => word.length > 2 && TALK.has(word))
  );
}

export function isFarewell(text: string): boolean {
  return FAREWELL.test(foldWords(text.replaceAll("ß", "ss")));
}

/** Whether these words could change what a size beside them stands for. */
function bearsOnGoods(text: string): boolean {
  const { kind, profile, figures, traits, nearMisses, foreign } = readStatement(text);
  return (
    !!kind ||
    foreign ||
    (profile?.name.length ?? 0) > 1 ||
    figures.length + traits.length + nearMisses.length > 0
  );
}

/** Where the goods start in "pouvez-vous me chiffrer 4 courroies": at 0 if nothing leads in. */
export function goodsStart(text: string): number {
  const words = [...text.matchAll(/\S+/g)].slice(0, LONGEST_LEAD_IN);
  const talk = words.findIndex(
    ([word], i) =>
      !isTalk(word) &&
      /[\p{L}\d]/u.test(word) &&
      !(ARTICLES.has(word.toLowerCase()) && isTalk(words[i + 1]?.[0])),
  );
  for (let i = Math.max(talk, 0); talk >= 0 && i < words.length; i++) {
    const { index } = words[i]!;
    if (i > talk && bearsOnGoods(text.slice(words[talk]!.index, index))) break;
    const { quantity, designation, reading } = takeQuantity(text.slice(index));
    const counted =
      quantity !== undefined &&
      !text.startsWith(designation, index) &&
      !hasTalk(designation.split(" ")[0]!);
    const before = words[i - 1]?.[0] ?? "";
    if (BEFORE_OTHER_NUMBERS.has(foldWords(before))) continue;
    const announced = before.endsWith(":");
    if (counted && (i === talk || announced || isTalk(before) || reading.status !== "other"))
      return index;
    if (announced && reading.status !== "other") return index;
  }
  const rest = text.slice(words[talk]?.index);
  return talk > 0 && takeQuantity(rest).reading.status !== "other" ? words[talk]!.index : 0;
}

/** Where the goods end in "4 SPB 2500 pour le broyeur svp". */
export function goodsEnd(text: string): number {
  const end = TAIL.exec(text)?.index;
  if (end === undefined || !/\d/.test(text.slice(0, end))) return text.length;
  const tail = text.slice(end + 1);
  return bearsOnGoods(tail) || takeQuantity(tail).quantity ? text.length : end;
}
