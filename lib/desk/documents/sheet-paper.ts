import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import { capacityFigure } from "@/lib/formats/drawing/capacity-figure";
import { drivenSpeed, driveFigure } from "@/lib/formats/drawing/drive-figure";
import type { Drive } from "@/lib/engine";
import { NotFoundError } from "@/lib/formats/errors";
import { basisText, stepText } from "@/lib/formats/i18n/engine-text";
import type { Words } from "@/lib/formats/i18n/words";
import type { QuoteDocument } from "./quote-document";
import { driveTitle } from "@/lib/desk/sizing/drive-facts";
import { dutyFacts } from "@/lib/desk/sizing/duty-words";
import { partsTable } from "./bom-paper";
import { designHead, type DesignDocument } from "./design-document";
import {
  driveAlerts,
  installationAdvice,
  installationFacts,
  measure,
} from "@/lib/formats/paper/drive-text";
import { wordsOf } from "./letterhead";
import { given, known, type Block, type Fact, type Paper } from "@/lib/formats/paper/paper";
import { quoteHead } from "./quote-head";

function resultFacts(drive: Drive, words: Words): Fact[] {
  const { t, f } = words;
  const { ends, serviceFactor, loadPct } = drive;
  const positions = ends ? [ends.slow, ends.fast] : [drive];
  const beltSpeedMs = Math.max(...positions.map((end) => end.beltSpeedMs));
  const wrapDeg = Math.min(...positions.map((end) => end.wrapDeg));
  return known([
    [t("documents.result.drivenSpeed"), drivenSpeed(drive, words)],
    [t("documents.result.centres"), measure(words, drive.centreMm, "mm")],
    [
      t(ends ? "documents.result.highestBeltSpeed" : "documents.result.beltSpeed"),
      measure(words, beltSpeedMs, "m/s"),
    ],
    [t(ends ? "documents.result.leastWrap" : "documents.result.wrap"), `${f.number(wrapDeg, 1)}°`],
    [t("documents.result.serviceFactor"), serviceFactor !== undefined && f.number(serviceFactor)],
    [t("documents.result.designPower"), measure(words, drive.designKw, "kW", 2)],
    [
      t("documents.result.capacity"),
      measure(words, drive.capacityKw, "kW", 2) || t("documents.result.notVerified"),
    ],
    [t("documents.result.load"), loadPct !== undefined && f.percent(loadPct, 1)],
  ]);
}

function sheetBlocks(
  name: string,
  snapshot: DesignSnapshot,
  newPage: boolean,
  words: Words,
): Block[] {
  const { t } = words;
  const { drive, steps, curve } = snapshot;
  const alerts = driveAlerts(drive.warnings, words);
  const installation: Block[] = drive.installation
    ? [
        { kind: "heading", text: t("documents.installation.title") },
        { kind: "facts", facts: installationFacts(drive.installation, words) },
        { kind: "text", text: installationAdvice(drive.installation, words) },
      ]
    : [];
  return given<Block>([
    { kind: "title", text: name, detail: driveTitle(words, drive), newPage },
    alerts.length > 0 && { kind: "alerts", alerts },
    { kind: "heading", text: t("documents.sheet.duty") },
    { kind: "facts", facts: known(dutyFacts(words, snapshot.duty)) },
    { kind: "heading", text: t("documents.sheet.drive") },
    { kind: "facts", facts: resultFacts(drive, words) },
    { kind: "figure", figure: driveFigure(drive, words) },
    partsTable(drive, words),
    ...installation,
    { kind: "heading", text: t("documents.calculation.title") },
    { kind: "text", text: basisText(t, drive) },
    { kind: "steps", steps: steps.map((step) => stepText(t, words.locale, step)) },
    curve && { kind: "figure", figure: capacityFigure(curve, words) },
  ]);
}

export function designSheet(document: DesignDocument): Paper {
  const words = wordsOf(document);
  const { name, snapshot } = document.design;
  return {
    ...designHead(document),
    title: words.t("documents.sheet.title"),
    blocks: sheetBlocks(name, snapshot, false, words),
  };
}

/** A quote may hold a thousand drives; no one file may keep the PDF thread for minutes. */
export const drivesPerVolume = 10;

export function volumeCount({ drives }: QuoteDocument): number {
  return Math.max(1, Math.ceil(drives.length / drivesPerVolume));
}

/** The sheets of the drives as they were quoted. `volume` may come straight from an address. */
export function quoteSheets(document: QuoteDocument, volume = "1"): Paper {
  const count = volumeCount(document);
  if (!/^[1-9]\d*$/.test(volume) || Number(volume) > count) throw new NotFoundError();
  const words = wordsOf(document);
  const { t } = words;
  const first = (Number(volume) - 1) * drivesPerVolume;
  const drives = document.drives.slice(first, first + drivesPerVolume);
  const head = quoteHead(document);
  return {
    ...head,
    title: t("documents.sheet.titles", { count: drives.length }),
    reference: count > 1 ? `${head.reference} · ${volume}/${count}` : head.reference,
    blocks:
      drives.length > 0
        ? drives.flatMap(({ name, snapshot }, index) =>
            sheetBlocks(name, snapshot, index > 0, words),
          )
        : [{ kind: "text", text: t("documents.sheet.empty") }],
  };
}
