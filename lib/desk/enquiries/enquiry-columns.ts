import type { Duty, ExistingDrive } from "@/lib/engine";
import { titled, type TableSpec } from "@/lib/formats/files/columns";
import { enquiryDoubt, withoutUnit } from "./enquiry-units";

export const MAX_ENQUIRY_ROWS = 1000;

type Line = "reference" | "quantity";
export type EnquiryField = Line | keyof Duty;
/** Where a surveyed drive is. */
export const placeFields = ["account", "site", "machineName", "driveName"] as const;
export type SurveyField =
  | Line
  | (typeof placeFields)[number]
  | keyof ExistingDrive
  | "driverCode"
  | "drivenCode"
  | "beltCode";

const DRIVER = "(moteur|motor|motrice|driver|driving|menante?|entree|input)";
const DRIVEN =
  "(recepteur|receptrice|driven|menee?|sortie|output|machine|souhaitee|wanted|required|target)";
const KW = "(kw|w|hp|ch|cv)";
const RPM = "(rpm|trmi?n|tmi?n|tpm|min1)";
const MM = "(mm|cm|m|inch|inches|po|pouces)?";
const MIN = "(min|mini|minimum|minimale?)";
const MAX = "(max|maxi|maximum|maximale?)";
const POWER = "(puissance|puiss|power|p)";
const SPEED = `(vitesse|vit|regime|speed|n|${RPM})`;
const CENTRE = "(entraxes?|cent(re|er)s?(distance)?)";
const SHAFT = "(diametre|diam)?(arbre|shaft)(diameter|dia)?";
const PULLEY = "(poulie|pulley)";

/** The two in either order, as French and English put them. */
const both = (a: string, b: string): string => `(${a}${b}|${b}${a})`;

const shared = {
  reference: titled(
    "reperes?|rep|tag|references?|ref|yourref(erence)?|votreref(erence)?",
    "name|nom|id|item|poste|position|pos|designation|n|no",
  ),
  quantity: titled("qte|qt|quantite|qty|quantity", "nombre|nb"),
  machine: titled(
    "(type)?machine(entrainee|receptrice|menee|type)?|drivenmachine",
    "application|equipement|equipment|recepteur",
  ),
  absorbedKw: titled(`(${both(POWER, "(absorbee|absorbed|abs)")}|absorbed)${KW}?`),
  motorKw: titled(
    `${both(`(${POWER}|${KW})`, DRIVER)}${KW}?|${POWER}(installee|nominale)${KW}?`,
    `${POWER}${KW}?|${KW}`,
  ),
  driverRpm: titled(`(${both(SPEED, DRIVER)}|n1)${RPM}?`),
  serviceFactor: titled("servicefactor|(facteur|coefficient|coef)service|fs|sf"),
  primeMover: titled(
    "primemover|(type)moteur|motortype|demarrage|start(ing)?|motorisation",
    "moteur|motor",
  ),
  hoursPerDay: titled(
    "(heures?|hours?|hrs|h)(par|per|a)?(jour|j|day)?|dailyhours|duree(journaliere)?",
  ),
  family: titled("family|famille(courroies?)?|belt(type|family)|typecourroie"),
  profile: titled("profile?|section"),
  driverShaftMm: titled(both(SHAFT, DRIVER) + MM),
  drivenShaftMm: titled(both(SHAFT, DRIVEN) + MM),
  basis: titled("basis|basecalcul"),
  idler: titled("idler|galet(tendeur)?|tendeur"),
  shocks: titled("shocks|chocs|acoups"),
  frequentStarts: titled("frequentstarts|demarragesfrequents"),
  reversing: titled("reversing|inversions?(sens|marche)?"),
  verticalShafts: titled("verticalshafts|arbresverticaux"),
  driverPulley: titled(both(PULLEY, DRIVER)),
  drivenPulley: titled(both(PULLEY, DRIVEN)),
  widthMm: titled(`((belt)?width|largeur(courroie)?)${MM}`),
  belts: titled("(number)?belts|(nombre|nb)?courroies"),
};

const figures = [
  "quantity",
  "motorKw",
  "absorbedKw",
  "driverRpm",
  "serviceFactor",
  "hoursPerDay",
  "driverShaftMm",
  "drivenShaftMm",
  "driverPulley",
  "drivenPulley",
  "widthMm",
  "belts",
] as const;
const reading = { maxRows: MAX_ENQUIRY_ROWS, bare: withoutUnit, doubt: enquiryDoubt };

const drivenSpeed = both(SPEED, DRIVEN);

/** A list of drives to size. */
export const enquirySpec: TableSpec<EnquiryField> = {
  titles: {
    ...shared,
    drivenRpm: titled(`(${drivenSpeed}|n2)${RPM}?`),
    minDrivenRpm: titled(`${both(MIN, `(${drivenSpeed}|${SPEED})`)}${RPM}?`),
    maxDrivenRpm: titled(`${both(MAX, `(${drivenSpeed}|${SPEED})`)}${RPM}?`),
    speedTolerancePct: titled("(speed)?tolerance(vitesse)?(pct)?"),
    centreMm: titled(`${CENTRE}(souhaite)?${MM}`),
    minCentreMm: titled(both(MIN, CENTRE) + MM),
    maxCentreMm: titled(both(MAX, CENTRE) + MM),
    maxPulleyMm: titled(both(MAX, `(${PULLEY}(diameter)?|diametre${PULLEY}?)`) + MM),
    maxWidthMm: titled(both(MAX, "(width|largeur)") + MM),
    smallPulley: titled("smallpulley|petitepoulie"),
    noSlip: titled("noslip|sansglissement|synchronous|synchrone"),
    startingTorqueNm: titled("(startingtorque|coupledemarrage)(nm)?"),
    limit: titled("limit"),
  },
  required: ["motorKw", "driverRpm"],
  numeric: [
    ...figures,
    "drivenRpm",
    "minDrivenRpm",
    "maxDrivenRpm",
    "speedTolerancePct",
    "centreMm",
    "minCentreMm",
    "maxCentreMm",
    "maxPulleyMm",
    "maxWidthMm",
    "smallPulley",
    "startingTorqueNm",
  ],
  ...reading,
};

const CODE = "(code|ref|reference|designation)";
const diameter = (pulley: string): string =>
  `${pulley}|${both("(diametre|diameter|diam|dia)", pulley)}`;

/** A list of existing drives to check. */
export const surveySpec: TableSpec<SurveyField> = {
  titles: {
    ...shared,
    account: titled("(customer)?account|compteclient"),
    site: titled(
      "sites?|plant|usine|etablissement|factory",
      "location|lieu|localisation|batiment|building|atelier",
    ),
    machineName: titled("machinename|nommachine|libelle|name|nom|designation|description"),
    driveName: titled("drivename|drive|transmission"),
    // These two hold a size or a code.
    driverPulley: titled(diameter(both(PULLEY, DRIVER))),
    drivenPulley: titled(diameter(both(PULLEY, DRIVEN))),
    driverCode: titled(both(CODE, `(${both(PULLEY, DRIVER)}|driver)`)),
    drivenCode: titled(both(CODE, `(${both(PULLEY, DRIVEN)}|driven)`)),
    beltCode: titled(both(CODE, "(belts?|courroies?)"), "belt|courroie"),
    beltLengthMm: titled(`((belt|pitch)?length|longueur(courroie|primitive)?)${MM}`),
    usPulleys: titled("uspulleys|pouliesus"),
    baseRatingKw: titled(`(baserating|puissancebase)${KW}?`),
  },
  required: ["motorKw", "driverRpm", "profile", "driverPulley", "drivenPulley", "beltLengthMm"],
  numeric: [...figures, "beltLengthMm", "baseRatingKw"],
  ...reading,
};

/** The same with a column of belt codes, which give the profile and the length. A row may know nothing else. */
export const codedSurveySpec: TableSpec<SurveyField> = {
  ...surveySpec,
  required: ["beltCode"],
};

/** The same when it is the column "Belts" that holds the codes. */
export const beltListSpec: TableSpec<SurveyField> = {
  ...codedSurveySpec,
  titles: {
    ...surveySpec.titles,
    belts: titled("(number|nombre|nb)(belts|courroies)"),
    beltCode: titled("belts|courroies"),
  },
};
