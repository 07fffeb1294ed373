import { translator } from "@/lib/formats/i18n/translator";
import type { Draft } from "./draft";
import { isGoods, lineName } from "./lines";
import { blocksOf } from "./order";

const named = 3;

/** What lists call a quote that has no subject: "4 × SPB 2500, 6 × SPA 1250". */
export function summaryOf({
  quote,
  drives,
  lines,
}: Pick<Draft, "quote" | "drives" | "lines">): string {
  const blocks = blocksOf(lines.filter(isGoods));
  const names = blocks.slice(0, named).map(([line]) => {
    const drive = drives.find(({ id }) => id === line!.driveId);
    if (drive) return drive.name.slice(0, 60).toWellFormed();
    return line!.unit ? lineName(line!) : `${line!.quantity} × ${lineName(line!)}`;
  });
  return (
    names.join(", ") + (blocks.length > named ? "…" : "") || translator(quote.locale)("quotes.new")
  );
}
