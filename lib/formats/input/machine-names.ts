import type { MachineId, PrimeMover } from "@/lib/engine";

/**
 * How people name a machine, in lower case without accents. Each entry is a list of patterns that
 * must all start a word of the text; the entry with the most patterns wins.
 */
export type Names<Id extends string> = Record<Id, readonly string[]>;

const FAN = "ventil|fans?\\b|blower|souffl|extracteur|aspirateur";
const PUMP = "pomp|pump";
const COMPRESSOR = "compress";
const CONVEYOR = "conv[eo]y|transporteur|tapis|bande transp";
const AGITATOR = "agitat|melangeur|mixer|stirrer";
const SCREEN = "crible|tamis|screen|sieve";
const PISTON = "piston|reciprocat|alternati[fv]";
const WOOD = "bois|wood";
const LATHE = "tours?\\b|lathe";
const WASHER = "laver|laveuse|lave linge|wash";
const OTHER = "autre|other";

export const machineNames: Names<MachineId> = {
  "fan-centrifugal": [FAN, "centrif|radial"],
  "fan-small": [FAN, "petit|small"],
  "fan-mine": [FAN, "mine|helic|axia|propeller"],
  "air-conditioner": ["climatis|air condition|conditionneur"],
  "pump-centrifugal": [PUMP, "centrif"],
  "pump-gear": [PUMP, "engrenage|gear|rotati[fv]|rotary"],
  "pump-piston": [PUMP, PISTON],
  "compressor-centrifugal": [COMPRESSOR, "centrif"],
  "compressor-screw": [COMPRESSOR, "vis\\b|screw"],
  "compressor-piston": [COMPRESSOR, PISTON],
  "conveyor-light": [CONVEYOR, "leger|light"],
  "conveyor-indexing": [CONVEYOR, "index|pas a pas"],
  "conveyor-heavy": [CONVEYOR, "lourd|gros|heavy|minerai|ore\\b|charbon|coal|sable|sand"],
  "conveyor-elevator": ["elevat|godet|bucket"],
  "conveyor-screw": [`${CONVEYOR}|sans fin|archimede|auger`, "vis\\b|screw|auger"],
  lift: ["ascenseur|monte charge|treuil|palan|lifts?\\b|hoist|winch"],
  "agitator-liquid": [AGITATOR, "(?<!semi )liquid"],
  "agitator-semi-liquid": [AGITATOR, "semi liquid|pateux|visqueu|viscous"],
  crusher: ["concasseur|crusher|broyeur a (?:boulet|barre)|ball mill"],
  "hammer-mill": ["broyeur|moulin|mill", "marteau|hammer"],
  "rolling-mill": ["laminoir|rolling mill|broyeur a cylindre"],
  "screen-vibrating": [SCREEN, "vibr"],
  "screen-drum": [SCREEN, "tambour|drum|rotati[fv]|rotary"],
  centrifuge: ["centrifugeuse|essoreuse|^centrifuges?$"],
  dryer: ["sechoir|secheur|dryer|drier"],
  "lathe-drill": [`^(?:${LATHE})s?$|tour parallele|metal lathe|perceuse|drill`],
  "grinder-borer": ["rectifieuse|aleseuse|grinding machine|borer|boring"],
  "miller-shaper": ["fraiseuse|etau limeur|milling machine|shaper"],
  "wood-lathe": [LATHE, WOOD],
  "wood-saw-planer": ["scies?\\b|saws?\\b|raboteuse|degauchisseuse|planer"],
  sawmill: ["scierie|saw ?mill"],
  "dough-mixer": ["petrin|dough|kneader"],
  "brick-machine": ["brique|brick"],
  "mortar-mill": ["malaxeur|broyeur|mill|mixer", "mortier|mortar"],
  "rubber-machine": ["caoutchouc|rubber"],
  "printing-machine": ["imprim|printing"],
  "washer-general": [WASHER],
  "washer-impulse": [WASHER, "impuls"],
  "paper-calender": ["calandre|calender"],
  "paper-pulper": ["pulpeur|pulper"],
  "textile-loom": ["metier a|tisser|loom"],
  "textile-warper": ["ourdiss|warper"],
  generator: ["generat|alternat(?:eu|o)r|dynamo"],
  "line-shaft": ["line ?shaft|ligne d arbre|arbre de transmission"],
  "office-machine": ["bureau|office", "machine"],
  "office-system": ["bureau|office", "system"],
  "garden-machine": ["jardin|garden|tondeuse|mower"],
  "snow-plough": ["neige|snow"],
  "other-smooth": [OTHER, "smooth|uniform|regulier"],
  "other-moderate": [OTHER, "moder"],
  "other-heavy": [OTHER, "heavy|fort|violent"],
};

const SYNCHRONOUS = "synchron";
const DC = "continu|dc\\b|cc\\b";
const HIGH_TORQUE = "fort couple|couple eleve|high torque|double cage";

export const primeMoverNames: Names<PrimeMover> = {
  "cage-direct": [
    "direct(?! current)|dol\\b|^(?:moteur )?(?:electrique|asynchrone|triphase| )+$|^(?:electric|induction)(?: motor)?$",
  ],
  "cage-star-delta": ["etoile|star\\b|wye|y d\\b", "triangle|delta|d\\b"],
  "cage-high-torque": [HIGH_TORQUE],
  "single-phase": ["mono ?phase|single phase"],
  "synchronous-normal": [SYNCHRONOUS],
  "synchronous-high-torque": [SYNCHRONOUS, HIGH_TORQUE],
  "dc-shunt": ["shunt|derivation"],
  "dc-compound": ["compound"],
  "dc-series": [DC, "serie"],
  "engine-8-cylinders": ["(?:8|10|12|16) ?cyl|v8\\b"],
  "engine-6-cylinders": ["6 ?cyl|v6\\b"],
  "engine-4-cylinders": ["[2-5] ?cyl"],
  "engine-1-cylinder": ["1 ?cyl|mono ?cyl|single cyl"],
  hydraulic: ["hydrauli"],
  "line-shaft": machineNames["line-shaft"],
};
