import { titled, type TableSpec } from "@/lib/formats/files/columns";

export const priceFields = [
  "code",
  "price",
  "description",
  "minQuantity",
  "cost",
  "erpItem",
  "leadTimeDays",
  "brand",
  "family",
  "stock",
] as const;
export type PriceField = (typeof priceFields)[number];

const ITEM = "(article|art|produit|piece|item|part|product)";
const NUMBER = "(code|number|numero|num|no|n|nr|id|ref|reference)";
/** What follows a price's title without changing its meaning. */
const NET =
  "(unitaire|unit|each|piece|perunit|ht|horstaxes?|ex(cl)?(uding)?(vat|tax)|eur(os?)?|usd|gbp|chf|20\\d\\d)*";

export const priceListSpec: TableSpec<PriceField> = {
  titles: {
    code: titled(
      "code",
      `${ITEM}code|code${ITEM}|ordercode|codecommande`,
      `references?|ref|${ITEM}ref(erence)?|ref(erence)?${ITEM}`,
      `part${NUMBER}|pn`,
      `${ITEM}${NUMBER}|${NUMBER}${ITEM}`,
      "sku",
      ITEM,
    ),
    price: titled(
      `(prix|prices?|tarif|pu|pv|unit(list)?price|listprice|(sale|sales|selling)price|prix(unitaire)?(vente|tarif|public|catalogue|liste|brut))${NET}`,
      `(prix(unitaire)?net|punet|net(unit)?price)${NET}`,
    ),
    description: titled(
      `${ITEM}?(description|designation|libelle)${ITEM}?`,
      `${ITEM}?name|nom${ITEM}?|label|desc|intitule`,
    ),
    minQuantity: titled(
      "(qte|qt|quantite|qty|quantity)(min|mini|minimum|minimale|from|break)|(min|minimum|from)(order)?(qty|quantity)|moq|apartir|palier|minimumcommande",
      "qte|quantite|qty|quantity",
    ),
    cost: titled(
      `((unit)?cost(price)?|cout(achat|revient)?|prix(net)?(achat|revient)(net)?|pa(net)?|(net)?(purchase|buying)price)${NET}`,
    ),
    erpItem: titled(
      `erp${ITEM}?${NUMBER}?|${NUMBER}?${ITEM}?(erp|interne)|internal${NUMBER}`,
      `${ITEM}(number|no|id)|(n|no|numero)${ITEM}`,
    ),
    leadTimeDays: titled(
      "(leadtime|delivery(time)?|delai(livraison|appro)?)(days|jours|j|weeks|semaines)?",
    ),
    brand: titled("marque|brand(name)?|marke", "fabricant|manufacturer|maker?|hersteller"),
    family: titled(
      "(code)?(famille|groupe|categorie|classe|code)remises?|(discount|rebate)(family|group|code|class|category)|rabattgruppe",
      `(code)?famille${ITEM}?|${ITEM}?family|pricegroup`,
    ),
    stock: titled(
      "(qte|qt|quantite|qty|quantity)?(stock|dispo(nible)?|onhand|available)(dispo(nible)?|physique|reel|level|qty|quantity|onhand)?|inventory(qty|quantity)?|(lager)?bestand",
    ),
  },
  required: ["code", "price"],
  numeric: ["price", "cost", "minQuantity", "stock"],
  maxRows: 200_000,
};

const { code, price = [], minQuantity } = priceListSpec.titles;

/** One account's net prices: of a list price and a net price side by side, the net one. */
export const netPriceSpec: TableSpec<PriceField> = {
  ...priceListSpec,
  titles: { code, price: price.toReversed(), minQuantity },
};
