import { titled, titleWords, type TableSpec } from "@/lib/formats/files/columns";
import type { Locale } from "@/lib/formats/i18n/locales";

const CUSTOMER = "(client|customer|account|compte|tiers)";
const NUMBER = "(code|number|numero|num|no|n|id|ref|reference)";
const BILLING = "(billing|facturation)?";
const DISCOUNT = "(taux)?(remises?|rem|discounts?|disc|rabais)(rate)?(pct)?";

/** `Remise sur les courroies`, `Belt discount`. */
function discountOn(goods: string): RegExp[] {
  return titled(`${DISCOUNT}(sur|on|for)?(les)?(${goods})(pct)?|(${goods})${DISCOUNT}`);
}

const titles = {
  name: titled(
    `raisonsociale|societe|entreprise|company(name)?|${CUSTOMER}name|nom(${CUSTOMER}|societe)`,
    `name|nom|${CUSTOMER}`,
  ),
  reference: titled(`${CUSTOMER}${NUMBER}|${NUMBER}${CUSTOMER}`, NUMBER),
  vatNumber: titled(`(vat|tax)${NUMBER}|${NUMBER}?tva(intra(com(munautaire)?)?)?|vat`),
  vatTreatment: titled("vattreatment|regimetva|regimefiscal"),
  siret: titled(`${NUMBER}?siret`, `${NUMBER}?siren`),
  // Before the general discount, which would take `Remise (courroies)` for itself.
  beltDiscountPct: discountOn("courroies?|belts?"),
  pulleyDiscountPct: discountOn("poulies?|pulleys?"),
  bushDiscountPct: discountOn("moyeux?(amovibles?)?|(taper)?(lock)?bush(es|ings?)?"),
  discountPct: titled(
    `(general|standard|default|customer)?${DISCOUNT}(client|generale?|globale|standard|base|pardefaut)?(pct)?`,
  ),
  paymentTerms: titled(
    "(conditions?|cond|delais?)(reglement|paiement)|paymentterms?|termspayment",
    "reglement|paiement|terms",
  ),
  locale: titled("(document)?language|langue(documents?)?|locale"),
  salesperson: titled("salesperson|salesrep|commercial|vendeur|representant"),
  street: titled(`${BILLING}(street|address|adresse|rue)${BILLING}1?`),
  postcode: titled(`${BILLING}(postcode|postalcode|zip(code)?|codepostal|cp)`),
  city: titled(`${BILLING}(city|town|ville|commune)`),
  country: titled(`${BILLING}(country|pays)`),
  contact: titled("contact(name)?|nomcontact|interlocuteur"),
  email: titled("(contact|adresse)?(email|mail|courriel)(address|contact)?"),
  phone: titled("(contact)?(phone|telephone|tel)(number|contact)?"),
};

export type AccountField = keyof typeof titles;

export const accountListSpec: TableSpec<AccountField> = {
  titles,
  required: ["name"],
  numeric: ["discountPct", "beltDiscountPct", "pulleyDiscountPct", "bushDiscountPct"],
  maxRows: 20_000,
};

const telling: Record<Locale, RegExp> = {
  en: /name|company|customer|account|address|street|city|town|country|discount|vat|payment|^phone/,
  fr: /^nom|raison|societe|entreprise|adresse|^rue|ville|pays|remise|tva|reglement|paiement|courriel|codeclient/,
};

/** The language that most of a file's titles are in, if there is one. */
export function titleLanguage(fileTitles: string[]): Locale | undefined {
  const count = (locale: Locale): number =>
    fileTitles.filter((title) => telling[locale].test(titleWords(title))).length;
  const lead = count("fr") - count("en");
  if (lead === 0) return undefined;
  return lead > 0 ? "fr" : "en";
}
