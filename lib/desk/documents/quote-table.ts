import type { Words } from "@/lib/formats/i18n/words";
import { withUnit } from "@/lib/formats/money/quantity";
import { printedNetPrice } from "@/lib/formats/money/totals";
import { driveSummary } from "@/lib/formats/paper/drive-text";
import {
  given,
  type Alert,
  type Block,
  type Cell,
  type Column,
  type RowGroup,
} from "@/lib/formats/paper/paper";
import { pickLabels } from "./choice-words";
import { sumOfNets } from "./choices";
import { codeCell, ratingLine } from "./line-words";
import type { Availability, DocumentLine, QuoteDocument } from "./quote-document";

export function availabilityText(
  { inStock, leadTimeDays: days, asOf }: Availability,
  { t, f }: Words,
): string {
  return given([
    inStock !== "unknown" &&
      t(`documents.availability.${inStock}`, {
        dated: String(Boolean(asOf)),
        day: asOf ? f.day(asOf) : "",
      }),
    inStock !== "all" && days !== null && t("quotes.leadTimeDays", { days }),
  ]).join(" · ");
}

/** `netPrices` adds the column of unit prices after their discount. */
function row(line: DocumentLine, netPrices: boolean, words: Words): Cell[] {
  const [{ description, unitPrice, discountPct, availability }, { t, f }] = [line, words];
  if (line.kind === "text") return ["", description];
  const net = line.net === null ? { missing: "—" } : f.money(line.net);
  if (line.kind === "rebate") return ["", description, "", "", "", ...(netPrices ? [""] : []), net];
  return [
    codeCell(line),
    availability ? { text: description, note: availabilityText(availability, words) } : description,
    withUnit(f.number(line.quantity, 3), line.unit),
    unitPrice === null ? { missing: t("documents.quote.unpriced") } : f.unitPrice(unitPrice),
    Number(discountPct) === 0 ? "" : f.percent(discountPct),
    ...(netPrices ? [unitPrice ? f.unitPrice(printedNetPrice({ ...line, unitPrice })) : ""] : []),
    net,
  ];
}

/** Lines that stand under one title: a drive, a pick, a heading, or the included lines between those. */
interface Run {
  drive: number | null;
  pick: number | undefined;
  lines: DocumentLine[];
}

function runsOf({ lines, picks = [] }: QuoteDocument): Run[] {
  const pickOf = new Map(picks.flatMap((pick, index) => pick.lines.map((at) => [at, index])));
  const runs: Run[] = [];
  for (const [index, line] of lines.entries()) {
    const [last, pick] = [runs.at(-1), pickOf.get(index)];
    const follows = last?.drive === line.drive && last.pick === pick && line.kind !== "heading";
    if (follows) last.lines.push(line);
    else runs.push({ drive: line.drive, pick, lines: [line] });
  }
  return runs;
}

/** `notes` are each drive's own. */
export function quoteTable(document: QuoteDocument, notes: Alert[][], words: Words): Block {
  const { t, f } = words;
  const labels = pickLabels(document.picks ?? [], words);
  // A quote sent without the column stays as it was sent.
  const netPrices =
    document.version >= 3 && document.lines.some(({ discountPct }) => Number(discountPct) > 0);
  const groups = runsOf(document).map(({ drive, pick, lines }, index, runs): RowGroup => {
    const rows = lines
      .filter(({ kind }) => kind !== "heading")
      .map((line) => row(line, netPrices, words));
    const tick = pick === undefined ? undefined : labels[pick];
    if (lines[0]?.kind === "heading") return { heading: lines[0].description, rows };
    if (drive === null) {
      return { title: tick || index === 0 ? undefined : t("documents.otherItems"), tick, rows };
    }
    const { name, quantity, snapshot } = document.drives[drive]!;
    if (runs[index - 1]?.drive === drive) {
      return { title: t("documents.choices.sparesFor", { name }), tick, rows };
    }
    const priced = lines.every(({ net }) => net !== null);
    return {
      title: t("documents.driveTimes", { name, quantity }),
      tick,
      amount: priced ? t("documents.subtotal", { amount: f.money(sumOfNets(lines)) }) : undefined,
      detail: given([driveSummary(snapshot.drive, words), ratingLine(snapshot.drive, words)]).join(
        "\n",
      ),
      rows,
      alerts: notes[drive],
    };
  });
  const columns = given<Column>([
    { header: t("documents.columns.code"), kind: "code", width: 88 },
    { header: t("documents.columns.description"), kind: "text" },
    { header: t("documents.columns.quantity"), kind: "figure", width: 28 },
    { header: t("documents.columns.unitPrice"), kind: "figure", width: 58 },
    { header: t("documents.columns.discount"), kind: "figure", width: 44 },
    netPrices && { header: t("documents.columns.netUnitPrice"), kind: "figure", width: 52 },
    { header: t("documents.columns.net"), kind: "figure", width: 62 },
  ]);
  return { kind: "table", columns, groups };
}
