import type { Warning } from "@/lib/engine";
import type { Words } from "@/lib/formats/i18n/words";
import { given, type Alert } from "@/lib/formats/paper/paper";
import { soldAlerts } from "./line-words";
import type { DocumentDrive } from "./quote-document";

/** The customer must answer these, and their figures, which differ by drive, are on the technical sheet. */
const questions = ["shaft-not-given", "bore-unknown"] as const satisfies Warning["code"][];

export interface QuoteNotes {
  /** What must be settled before ordering. */
  toSettle: Alert[];
  /** Remarks that hold for several drives. */
  shared: Alert[];
  /** The other remarks, for each drive. */
  own: Alert[][];
}

function alertsOf({ snapshot: { drive } }: DocumentDrive, words: Words): Alert[] {
  const asked = questions.filter((code) => drive.warnings.some((one) => one.code === code));
  const warnings = drive.warnings.filter(({ code }) => !asked.some((one) => one === code));
  return [
    ...soldAlerts({ ...drive, warnings }, words),
    ...asked.map((code) => ({ text: words.t(`documents.notes.${code}`), serious: true })),
  ];
}

/** Says each thing once, with the drives that it is about. */
export function quoteNotes(drives: DocumentDrive[], words: Words): QuoteNotes {
  const alerts = drives.map((drive) => alertsOf(drive, words));
  const about = new Map<string, Alert & { names: string[] }>();
  for (const [index, own] of alerts.entries()) {
    for (const alert of own) {
      if (!about.has(alert.text)) about.set(alert.text, { ...alert, names: [] });
      about.get(alert.text)!.names.push(drives[index]!.name);
    }
  }
  const said = [...about.values()].flatMap(({ text, serious, names }) => {
    const which = names.length < drives.length ? names.join(", ") : words.t("documents.notes.all");
    const named = drives.length > 1 ? words.t("documents.notes.about", { which, text }) : text;
    return given([(serious || names.length > 1) && { text: named, serious }]);
  });
  return {
    toSettle: said.filter(({ serious }) => serious),
    shared: said.filter(({ serious }) => !serious),
    own: alerts.map((own) =>
      own.filter(({ text, serious }) => !serious && about.get(text)!.names.length === 1),
    ),
  };
}
