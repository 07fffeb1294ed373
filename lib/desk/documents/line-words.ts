import type { Drive } from "@/lib/engine";
import type { Words } from "@/lib/formats/i18n/words";
import { shownLoadPct, driveAlerts } from "@/lib/formats/paper/drive-text";
import { given, type Alert, type Cell } from "@/lib/formats/paper/paper";

interface Named {
  code: string;
  brand?: string;
  part?: string;
}

/** What an article's own code does not say. */
export function partAndBrand({ code, part, brand }: Named): string {
  return given([part !== code && part, brand]).join(" · ");
}

export function codeCell(line: Named): Cell {
  const note = partAndBrand(line);
  return note ? { text: line.code, note } : line.code;
}

/** Whose belt a drive is rated as, and on whose tables. Empty when it has no published rating. */
export function ratingLine({ basis, brand, deratingPct, loadPct }: Drive, { t, f }: Words): string {
  if (loadPct === undefined || basis === "no-rating" || basis === "maker-rating") return "";
  return given([
    t("documents.rating.load", { load: f.percent(shownLoadPct(loadPct)) }),
    brand && t("documents.rating.brand", { brand }),
    t("documents.rating.basis", { source: t(`engine.sources.${basis}`) }),
    deratingPct ? t("documents.rating.derated", { pct: f.percent(deratingPct) }) : undefined,
  ]).join(" · ");
}

/** A drive's warnings, after the one that a change of belt can bring. */
export function soldAlerts(drive: Drive, words: Words): Alert[] {
  const overloaded = (drive.loadPct ?? 0) > 100;
  return given([
    overloaded && { text: words.t("documents.rating.overloaded"), serious: true },
    ...driveAlerts(drive.warnings, words),
  ]);
}
