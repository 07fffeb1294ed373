import { totalsAt } from "@/lib/desk/documents/choices";
import type { Locale } from "@/lib/formats/i18n/locales";
import { readTypedDecimal } from "@/lib/formats/input/typed-number";
import { splitUnit } from "@/lib/formats/money/quantity";
import { Decimal, sum, type Totals } from "@/lib/formats/money/totals";
import { lineField } from "./line-field";
import { signOf, withNet, type Line } from "./lines";
import { marginOf, type Margin } from "./margin";

export type FigureLine = Pick<
  Line,
  | "id"
  | "kind"
  | "driveId"
  | "quantity"
  | "unitPrice"
  | "discountPct"
  | "unitCost"
  | "choice"
  | "counted"
> & { listPrice: string | null };

/** What the editor needs to work out its amounts in the browser. */
export interface Figures {
  /** Those of the page. */
  lines: FigureLine[];
  /** The rest of its drives' lines. */
  overflow: FigureLine[];
  drives: { id: string; quantity: number }[];
  /** The sums of all other lines: those that count, and all. */
  rest: { counted: string; offered: string } | null;
  totals: Totals;
  margin: Margin | null;
}

export interface Amounts {
  /** By the id of a line or a drive. Null when there is no price. */
  nets: Record<string, string | null>;
  quantities: Record<string, number>;
  totals: Totals;
  /** On a quote of several pages, as it was last saved. */
  margin: Margin | null;
  /** Every line, chosen or not. */
  offered: string;
}

/** What the editor posts to say which amounts were on the screen. */
export function shownAmounts({ net, gross }: Totals, offered: string): string {
  return `${net} ${gross} ${offered}`;
}

/** The amounts that saving these changed fields would give. Null when only saving can tell. */
export function typedAmounts(
  figures: Figures,
  typed: Record<string, string | undefined>,
  locale: Locale,
): Amounts | null {
  const { drives, rest } = figures;
  let known = true;
  const read = (text: string, language?: Locale): string => {
    const reading = readTypedDecimal(text.replace(/%\s*$/, "").trim(), language);
    known &&= reading.ok && !reading.value.startsWith("-");
    return reading.ok ? reading.value : "0";
  };

  const priced = [...figures.lines, ...figures.overflow].map((line) => {
    let { quantity, unitPrice, discountPct } = line;
    const field = (name: string): string | undefined => typed[lineField(line.id, name)]?.trim();
    const [count, price, discount] = ["quantity", "unitPrice", "discountPct"].map(field);
    const driveCount = typed[`drive.${line.driveId}.quantity`];
    if (line.kind === "part" && driveCount !== undefined) {
      const drive = drives.find(({ id }) => id === line.driveId)!;
      quantity = (quantity / drive.quantity) * Number(read(driveCount));
    } else if (count !== undefined) {
      const { figure, unit } = splitUnit(count);
      quantity = Number(read(figure, unit ? locale : undefined));
    }
    if (discount !== undefined) discountPct = discount ? read(discount, locale) : "0";
    if (price) unitPrice = new Decimal(read(price, locale)).times(signOf(line)).toFixed();
    // An emptied price goes back to the list's, with the account's discount.
    if (price === "" && line.listPrice !== null) known = false;
    if (price === "") unitPrice = null;
    return withNet({ ...line, quantity, unitPrice, discountPct });
  });
  if (!known) return null;

  const total = (some: typeof priced, more = "0"): string =>
    sum([more, ...some.flatMap(({ net }) => net ?? [])]);
  const counted = priced.filter((line) => line.counted);
  const net = total(counted, rest?.counted);
  if (net.startsWith("-")) return null;
  const ofDrive = (id: string): typeof priced =>
    priced.filter((line) => line.driveId === id && !line.choice);
  return {
    nets: Object.fromEntries([
      ...priced.map((line) => [line.id, line.net]),
      ...drives.map(({ id }) => [
        id,
        ofDrive(id).every((line) => line.net) ? total(ofDrive(id)) : null,
      ]),
    ]),
    quantities: Object.fromEntries(priced.map((line) => [line.id, line.quantity])),
    totals: totalsAt(net, figures.totals),
    margin: rest ? figures.margin : marginOf(counted),
    offered: total(priced, rest?.offered),
  };
}
