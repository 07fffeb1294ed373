import { titled } from "@/lib/formats/files/columns";
import type { ReviewedSpec } from "@/lib/formats/files/read-table";
import { LEAD_TIME_UNIT } from "./lead-time";
import { priceDoubt } from "./price-doubts";
import type { PriceField } from "./price-fields";
import { takeQualifiers } from "./price-qualifiers";
import { reviewPrices } from "./review-prices";

const ITEM = "(article|art|produit|piece|item|part|product)";
const NUMBER = "(code|number|numero|num|no|n|nr|id|ref|reference)";
/** What follows a price's title without changing its meaning. */
const NET =
  "(unitaire|unit|each|piece|perunit|ht|horstaxes?|ex(cl)?(uding)?(vat|tax)|eur(os?)?|usd|gbp|chf|20\\d\\d)*";

export const priceListSpec: ReviewedSpec<PriceField> = {
  titles: {
    code: titled(
      "code|refciale",
      `${ITEM}code|code${ITEM}|ordercode|codecommande`,
      `references?|ref|${ITEM}ref(erence)?|ref(erence)?${ITEM}`,
      `part${NUMBER}|pn`,
      `${ITEM}${NUMBER}|${NUMBER}${ITEM}`,
      "sku|artikel(nummer|nr)",
      ITEM,
    ),
    price: titled(
      `(prix|prices?|tarif|pu|pv|(listen|verkaufs)?preis|unit(list)?price|listprice|(sale|sales|selling)price|price(sales?|selling|list)|prix(unitaire)?(vente|tarif|public|catalogue|liste|brut))${NET}`,
      `(prix(unitaire)?net|punet|net(unit)?price)${NET}`,
    ),
    description: titled(
      `${ITEM}?(description|designation|libelle)${ITEM}?|bezeichnung|libelle80`,
      `${ITEM}?name|nom${ITEM}?|label|desc|intitule|libelle240`,
      "libelle\\d+",
    ),
    minQuantity: titled(
      "(qte|qt|quantite|qty|quantity)(min|mini|minimum|minimale|from|break)|(min|minimum|from)(order)?(qty|quantity)|moq|qmc|apartir|palier|minimumcommande",
      "qte|quantite|qty|quantity",
    ),
    cost: titled(
      `((unit)?cost(price)?|cout(achat|revient)?|prix(net)?(achat|revient)(net)?|pa(net)?|(net)?(purchase|buying)price|price(cost|purchase|buying)|einkaufspreis)${NET}`,
    ),
    erpItem: titled(
      `erp${ITEM}?${NUMBER}?|${NUMBER}?${ITEM}?(erp|interne)|internal${NUMBER}`,
      `${ITEM}(number|no|id)|(n|no|numero)${ITEM}`,
    ),
    leadTimeDays: titled(
      `(leadtime|delivery(time)?|delai(livraison|appro)?|lieferzeit)${LEAD_TIME_UNIT}`,
    ),
    brand: titled("marque|brand(name)?|marke", "fabricant|manufacturer|maker?|hersteller"),
    family: titled(
      "(code)?(famille|groupe|categorie|classe|code)remises?|(discount|rebate)(family|group|code|class|category)|rabattgruppe",
      `(code)?famille${ITEM}?|${ITEM}?family|pricegroup`,
    ),
    stock: titled(
      "(qte|qt|quantite|qty|quantity)?(stock|dispo(nible)?|onhand|available)(dispo(nible)?|physique|reel|level|qty|quantity|onhand)?|inventory(qty|quantity)?|(lager)?bestand",
    ),
    per: titled(
      "per|par|pour|(prix|price)(per|par|pour)|(unite|base|quantite|qte)(prix|tarif|tarifaire|facturation)|pric(e|ing)(unit|quantity|qty|basis)|preiseinheit|pe|qt",
    ),
    unit: titled(
      "unite?(vente|mesure|measure|sale)?|(sales|selling)unit|uom|u[bmv]|(mengen)?einheit",
    ),
    currency: titled("devise|dev|monnaie|currency(code)?|curr|ccy|wahrung"),
  },
  required: ["code", "price"],
  numeric: ["price", "cost", "minQuantity", "stock", "leadTimeDays", "per"],
  maxRows: 200_000,
  bare: (title) => takeQualifiers(title).rest,
  doubt: priceDoubt,
  review: reviewPrices,
};

const { code, price = [], minQuantity, per, unit, currency } = priceListSpec.titles;

/** One account's net prices: of a list price and a net price side by side, the net one. */
export const netPriceSpec: ReviewedSpec<PriceField> = {
  ...priceListSpec,
  // A discount is applied only when its column is pointed out.
  titles: { code, price: price.toReversed(), minQuantity, per, unit, currency, discountPct: [] },
  numeric: ["price", "minQuantity", "per", "discountPct"],
};
