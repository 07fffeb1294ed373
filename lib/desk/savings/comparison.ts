import type { OpenCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import type { Drive, ExistingDrive } from "@/lib/engine";
import { reasonText } from "@/lib/formats/i18n/engine-text";
import type { Words } from "@/lib/formats/i18n/words";
import { given, type Alert, type Fact } from "@/lib/formats/paper/paper";
import type { Tariff } from "./energy";
import { estimate } from "./estimate";
import { estimateFacts, orderAlerts, partNames, runningFacts, savingNotes } from "./estimate-words";
import { findOptions, replacementsOf } from "./find-options";
import type { OptionKind } from "./option";

export interface ComparedOption {
  kind: OptionKind;
  title: string;
  /** Absent when there is no such option. */
  offer?: { key: string; detail: string; parts: string[]; facts: Fact[] };
  alerts: Alert[];
  notes: string[];
}

/** The three options with every word written, so that page and PDF cannot disagree. */
export interface Comparison {
  options: ComparedOption[];
  assumptions: Fact[];
  method: string[];
}

export interface Compared {
  existing: ExistingDrive;
  present: Drive;
  catalogue: OpenCatalogue;
  tariff: Tariff;
}

export function compareOptions(words: Words, compared: Compared): Comparison {
  const { t } = words;
  const { existing, present, catalogue, tariff } = compared;
  const found = findOptions(existing, present, catalogue);
  const estimates = estimate(existing, replacementsOf(found), catalogue.book, tariff);
  const options = found.map(({ kind, notes: messages, reasons = [] }): ComparedOption => {
    const title = t(`savings.options.${kind}`);
    const notes = [
      ...messages.map(({ key, values }) => t(key, values)),
      ...new Set(reasons.map((reason) => reasonText(t, reason))),
    ];
    const one = estimates.find((other) => other.kind === kind);
    if (!one) return { kind, title, alerts: [], notes };
    const { key, family, brand } = one.drive;
    const sold = t(kind === "new" ? "savings.withPulleys" : "savings.beltsOnly");
    return {
      kind,
      title,
      offer: {
        key,
        detail: given([sold, t(`engine.families.${family}`), brand]).join(" · "),
        parts: partNames(one.drive),
        facts: estimateFacts(words, one, present),
      },
      alerts: orderAlerts(words, one),
      notes: [...notes, ...savingNotes(words, one, existing, present)],
    };
  });
  return {
    options,
    assumptions: runningFacts(words, existing, tariff),
    method: given([
      !existing.absorbedKw && t("savings.method.motorPower"),
      !existing.machine && t("savings.method.noMachine"),
      t("savings.method.payback"),
      t("savings.method.efficiencies"),
      t("savings.method.speed"),
    ]),
  };
}
