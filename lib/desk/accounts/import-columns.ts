import { titled, type TableSpec } from "@/lib/formats/files/columns";

const CUSTOMER = "(client|customer|account|compte|tiers)";
const NUMBER = "(code|number|numero|num|no|n|id|ref|reference)";
const BILLING = "(billing|facturation)?";

const titles = {
  name: titled(
    `raisonsociale|societe|entreprise|company(name)?|${CUSTOMER}name|nom(${CUSTOMER}|societe)`,
    `name|nom|${CUSTOMER}`,
  ),
  reference: titled(`${CUSTOMER}${NUMBER}|${NUMBER}${CUSTOMER}`, NUMBER),
  vatNumber: titled(`(vat|tax)${NUMBER}|${NUMBER}?tva(intra(com(munautaire)?)?)?|vat`),
  vatTreatment: titled("vattreatment|regimetva|regimefiscal"),
  discountPct: titled("(remise|discount)(pct|client)?|tauxremise"),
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
  numeric: ["discountPct"],
  maxRows: 20_000,
};
