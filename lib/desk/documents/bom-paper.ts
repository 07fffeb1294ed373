import { driveFigure } from "@/lib/formats/drawing/drive-figure";
import type { Drive, Part } from "@/lib/engine";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Words } from "@/lib/formats/i18n/words";
import { withUnit } from "@/lib/formats/money/quantity";
import type { DocumentLine, QuoteDocument } from "./quote-document";
import { boreOf, quotedItems, totalled, type BomItem } from "./bom-items";
import { designHead, type DesignDocument } from "./design-document";
import { driveAlerts, driveSummary, measure } from "@/lib/formats/paper/drive-text";
import { wordsOf } from "./letterhead";
import {
  given,
  type Block,
  type Cell,
  type Column,
  type Paper,
  type RowGroup,
} from "@/lib/formats/paper/paper";
import { quoteHead } from "./quote-head";
import { codeCell, soldAlerts } from "./line-words";

type ItemGroup = Omit<RowGroup, "rows"> & { items: BomItem[] };

/** Without its bore, which has a column of its own. */
function describe({ code, kind }: Part, { t }: Words): string {
  return partDescription(t, { code, kind });
}

function boreCell(bore: BomItem["bore"], words: Words): Cell {
  if (bore === undefined) return "";
  if (bore === "unknown") return { missing: words.t("documents.bom.boreUnknown") };
  return "bush" in bore
    ? words.t("documents.bom.bush", bore)
    : `Ø\u00a0${measure(words, bore.mm, "mm", 3)}`;
}

function itemTable(groups: ItemGroup[], words: Words): Block {
  const { t, f } = words;
  const placed = groups.some(({ items }) => items.some(({ place }) => place));
  const row = ({ quantity, place, bore, ...item }: BomItem): Cell[] => [
    codeCell(item),
    item.description,
    ...(placed ? [place ? t(`documents.bom.${place}`) : ""] : []),
    boreCell(bore, words),
    withUnit(f.number(quantity, 3), item.unit),
  ];
  return {
    kind: "table",
    columns: given<Column>([
      { header: t("documents.columns.code"), kind: "code", width: 88 },
      { header: t("documents.columns.description"), kind: "text" },
      placed && { header: t("documents.columns.shaft"), kind: "text", width: 54 },
      { header: t("documents.columns.bore"), kind: "text", width: 66 },
      { header: t("documents.columns.quantity"), kind: "figure", width: 28 },
    ]),
    groups: groups
      .filter(({ items }) => items.length > 0)
      .map(({ items, ...group }) => ({ ...group, rows: items.map(row) })),
  };
}

/** The parts of one drive. */
export function partsTable(drive: Drive, words: Words): Block {
  const items = drive.parts.map((part) => ({
    code: part.code,
    description: describe(part, words),
    quantity: part.quantity,
    place: part.role,
    bore: boreOf(part, drive),
  }));
  const alerts = [drive.driver, drive.driven]
    .filter(({ owned }) => owned)
    .map(({ code }) => ({ text: words.t("documents.bom.owned", { code }), serious: false }));
  return itemTable([{ items, alerts }], words);
}

export function designBom(document: DesignDocument): Paper {
  const words = wordsOf(document);
  const { drive } = document.design.snapshot;
  const alerts = driveAlerts(drive.warnings, words);
  return {
    ...designHead(document),
    title: words.t("documents.bom.title"),
    blocks: given<Block>([
      { kind: "title", text: document.design.name, detail: driveSummary(drive, words) },
      partsTable(drive, words),
      alerts.length > 0 && { kind: "alerts", alerts },
      { kind: "text", text: words.t("documents.bom.confirm") },
      { kind: "figure", figure: driveFigure(drive, words) },
    ]),
  };
}

/** Of a quote that offers no choice: see `asOrdered`. */
export function quoteBom(document: QuoteDocument): Paper {
  const words = wordsOf(document);
  const { t } = words;
  const linesOf = (drive: number | null): DocumentLine[] =>
    document.lines.filter((line) => line.drive === drive && line.code);
  const drives = document.drives.map(({ name, quantity, snapshot: { drive } }, index) => ({
    title: t("documents.driveTimes", { name, quantity }),
    detail: driveSummary(drive, words),
    items: quotedItems(linesOf(index), drive, quantity),
    alerts: soldAlerts(drive, words),
  }));
  const groups = [...drives, { title: t("documents.otherItems"), items: linesOf(null) }];
  // A line's own words may name a side or a spare, which would be untrue of a total.
  const parts = new Map(
    document.drives
      .flatMap(({ snapshot }) => snapshot.drive.parts)
      .map((part) => [part.code, part]),
  );
  const items = totalled(groups.flatMap((group): BomItem[] => group.items)).map((item) => {
    const part = parts.get(item.part || item.code);
    return part ? { ...item, description: describe(part, words) } : item;
  });
  const byDrive: Block[] = [
    { kind: "heading", text: t("documents.bom.byDrive") },
    itemTable(groups, words),
    { kind: "text", text: t("documents.bom.confirm") },
  ];
  const lists: Block[] = [
    { kind: "heading", text: t("documents.bom.total") },
    itemTable([{ items }], words),
    ...(drives.length > 0 ? byDrive : []),
  ];
  const empty: Block = { kind: "text", text: t("documents.bom.empty") };
  return {
    ...quoteHead(document),
    title: t("documents.bom.title"),
    blocks: given<Block>([
      document.title && { kind: "title", text: document.title },
      ...(items.length > 0 ? lists : [empty]),
    ]),
  };
}
