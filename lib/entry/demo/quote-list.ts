import type { Counts } from "@/lib/desk/documents/order-items";
import type { DutyInput } from "@/lib/engine";
import type { LostReason } from "@/lib/platform/database/generated/enums";

const motor = { driverRpm: 1450 };

export const sampleDrives = {
  blower: {
    en: "Dust blower",
    fr: "Ventilateur de dépoussiérage",
    duty: {
      ...motor,
      family: "timing",
      motorKw: 5.5,
      drivenRpm: 2900,
      centreMm: 450,
      machine: "fan-centrifugal",
      driverShaftMm: 38,
      drivenShaftMm: 30,
    },
  },
  pump: {
    en: "Cooling pump",
    fr: "Pompe de refroidissement",
    duty: {
      ...motor,
      family: "wedge",
      motorKw: 15,
      drivenRpm: 1000,
      centreMm: 600,
      machine: "pump-centrifugal",
      driverShaftMm: 42,
      drivenShaftMm: 40,
    },
  },
  conveyor: {
    en: "Infeed conveyor",
    fr: "Convoyeur d’entrée",
    duty: {
      ...motor,
      family: "wedge",
      motorKw: 7.5,
      drivenRpm: 580,
      centreMm: 700,
      machine: "conveyor-heavy",
      driverShaftMm: 38,
      drivenShaftMm: 45,
    },
  },
  agitator: {
    en: "Variable-speed agitator",
    fr: "Agitateur à vitesse variable",
    duty: {
      ...motor,
      family: "variable-speed",
      motorKw: 1.5,
      minDrivenRpm: 500,
      maxDrivenRpm: 1000,
      centreMm: 450,
      machine: "agitator-liquid",
    },
  },
} satisfies Record<string, { en: string; fr: string; duty: DutyInput }>;

export const sampleWords = {
  en: {
    enquiry: "RFQ",
    order: "PO",
    approval: "A competitor has quoted lower, and more lines will follow.",
    declined: "Thank you, but not this time.",
    withdrawn: "The machine is being replaced.",
    notes: {
      customerNote: "Please confirm the shaft diameters before we bore the pulleys.",
      internalNote: "Needed before their annual shutdown: call if there is no answer in a week.",
    },
  },
  fr: {
    enquiry: "DA",
    order: "BC",
    approval: "Un concurrent est moins cher, et d’autres lignes suivront.",
    declined: "Merci, mais pas cette fois.",
    withdrawn: "La machine va être remplacée.",
    notes: {
      customerNote: "Merci de confirmer les diamètres d’arbre avant l’alésage des poulies.",
      internalNote: "À livrer avant leur arrêt annuel\u00a0: relancer sous huit jours.",
    },
  },
};

export interface SampleQuote {
  daysAgo: number;
  /** An index into the sample accounts. */
  account: number;
  title: string;
  drives: [drive: keyof typeof sampleDrives, quantity: number][];
  /** A quote left `sent` for more than the days of validity has expired. */
  outcome: "draft" | "awaitingApproval" | "sent" | "accepted" | "declined" | "withdrawn";
  /** Above the approval threshold. */
  discountPct?: string;
  spares?: true;
  notes?: true;
  revised?: true;
  /** Lines as a salesperson types them, and a customer's mail. */
  typed?: string[];
  mail?: string;
  /** For the first typed lines: the number of a choice, or "option". */
  choices?: string[];
  /** The quantities ordered, where they are not those quoted. */
  counts?: Counts;
  lostReason?: LostReason;
}

/** The quote whose link the demo's sign-in page offers. */
export const linkedTitle = "Belts for the year";

const sampleMail = `Bonjour,

La scie de tête est à l’arrêt. Pouvez-vous me chiffrer pour demain 8 h :
- 2 jeux de 3 courroies SPB 3150
- SPA 1600 et SPA 2240, 3 de chaque
- une poulie SPA 160
Il me faudrait aussi une dizaine de SPZ 1250. Les SPC 4000 sont encore bonnes.

Cordialement,
Service maintenance (message d’exemple)`;

// prettier-ignore
export const sampleQuotes: SampleQuote[] = [
  { daysAgo: 172, account: 0, title: "Blowers for the paint shop", drives: [["blower", 4]], outcome: "accepted" },
  { daysAgo: 158, account: 1, title: "Convoyeurs du silo", drives: [["conveyor", 3]], outcome: "declined", lostReason: "price" },
  { daysAgo: 141, account: 3, title: "Station de pompage nord", drives: [["pump", 6]], outcome: "accepted", spares: true },
  { daysAgo: 126, account: 4, title: "Conveyors, hall B", drives: [["conveyor", 5]], outcome: "accepted" },
  { daysAgo: 112, account: 2, title: "Aspiration des copeaux", drives: [["blower", 2]], outcome: "sent" },
  { daysAgo: 97, account: 5, title: "Sorting line", drives: [["conveyor", 8]], outcome: "accepted", discountPct: "18" },
  { daysAgo: 84, account: 0, title: "Test bench pump", drives: [["pump", 1]], outcome: "declined", lostReason: "dropped" },
  { daysAgo: 71, account: 1, title: "Convoyeurs de l’ensachage", drives: [["conveyor", 4]], outcome: "accepted", spares: true },
  { daysAgo: 64, account: 0, title: "", drives: [], typed: ["4 x SPB 2500", "6 x SPA 1250", "2 x XPZ 1000"], outcome: "accepted" },
  { daysAgo: 58, account: 3, title: "Pompe de secours", drives: [["pump", 1]], outcome: "withdrawn" },
  { daysAgo: 44, account: 0, title: "Spare blower drive", drives: [["blower", 1]], outcome: "sent" },
  { daysAgo: 37, account: 2, title: "Aspiration de la scie de tête", drives: [["blower", 6]], outcome: "accepted" },
  { daysAgo: 26, account: 4, title: "Conveyors, hall C", drives: [["conveyor", 3]], outcome: "sent" },
  { daysAgo: 19, account: 0, title: "", drives: [], typed: ["4 x SPB 2500", "3 x B 52", "2 x SPZ 1600"], outcome: "accepted", counts: { 1: 6, 2: 0 } },
  { daysAgo: 15, account: 3, title: "Station de pompage sud", drives: [["pump", 8]], outcome: "accepted", notes: true },
  { daysAgo: 11, account: 0, title: "Line 2 extension", drives: [["blower", 2], ["pump", 1]], outcome: "sent", revised: true, notes: true },
  { daysAgo: 8, account: 0, title: linkedTitle, drives: [], typed: ["5 x SPA 2000", "25 x SPA 2000", "TENSION-GAUGE", "12 x SPZ 1250"], choices: ["1", "1", "option"], outcome: "sent" },
  { daysAgo: 7, account: 5, title: "", drives: [], typed: ["20 x SPB 3150", "4 x SPA 1600"], outcome: "sent", counts: { 0: 6 } },
  { daysAgo: 6, account: 1, title: "Réception des blés", drives: [["conveyor", 2], ["blower", 1]], outcome: "sent", spares: true, notes: true },
  { daysAgo: 3, account: 0, title: "Agitator for the coating tank", drives: [["agitator", 1]], outcome: "sent" },
  { daysAgo: 1, account: 3, title: "Marché annuel des pompes", drives: [["pump", 12]], outcome: "awaitingApproval", discountPct: "22" },
  { daysAgo: 0, account: 2, title: "", drives: [], mail: sampleMail, outcome: "draft" },
  { daysAgo: 0, account: 0, title: "Line 3 drives", drives: [["blower", 3], ["pump", 2]], outcome: "draft", spares: true, notes: true },
];
