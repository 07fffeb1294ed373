import { totalsAt } from "@/lib/desk/documents/choices";
import type { Locale } from "@/lib/formats/i18n/locales";
import { readTypedDecimal } from "@/lib/formats/input/typed-number";
import { splitUnit } from "@/lib/formats/money/quantity";
import { Decimal, sum, type Totals } from "@/lib/formats/money/totals";
import { isGoods, netOf, signOf, type Line } from "./lines";
import { withCounted } from "./options";
import { lineField } from "./line-field";

/** What the editor needs to work out its amounts in the browser. */
export interface Figures {
  /** Those of the page, and the rest of its drives' lines. */
  lines: (Pick<
    Line,
    "id" | "kind" | "driveId" | "quantity" | "unitPrice" | "discountPct" | "choice" | "counted"
  > & { listPrice: string | null })[];
  drives: { id: string; quantity: number; choice: string }[];
  /** The sums of the other pages' lines: those that count, and all. */
  rest: { counted: string; offered: string } | null;
  totals: Totals;
}

export interface Amounts {
  /** By the id of a line or a drive. Null when there is no price. */
  nets: Record<string, string | null>;
  quantities: Record<string, number>;
  totals: Totals;
  /** Every line, chosen or not. */
  offered: string;
}

/** What the editor posts to say which amounts were on the screen. */
export function shownAmounts({ net, gross }: Totals, offered: string): string {
  return `${net} ${gross} ${offered}`;
}

/**
 * The amounts that saving these changed fields would give. Null when only saving can tell: a figure
 * cannot be read, or the change reaches beyond what the page holds.
 */
export function typedAmounts(
  { rest, totals, ...saved }: Figures,
  typed: Record<string, string | undefined>,
  locale: Locale,
): Amounts | null {
  const offered = <Row extends { id: string; choice: string }>(of: string, rows: Row[]): Row[] =>
    rows.map((row) => ({ ...row, choice: typed[`${of}.${row.id}.choice`] ?? row.choice }));
  const drives = offered("drive", saved.drives);
  // The first alternative of a choice may be on another page.
  const lines = rest ? saved.lines : withCounted({ drives, lines: offered("line", saved.lines) });
  let known = !rest || !Object.keys(typed).some((name) => name.endsWith(".choice"));
  const read = (text: string, language?: Locale): string => {
    const reading = readTypedDecimal(text.replace(/%\s*$/, "").trim(), language);
    known &&= reading.ok && !reading.value.startsWith("-");
    return reading.ok ? reading.value : "0";
  };
  const everyDiscount = typed.allDiscountPct?.trim() && read(typed.allDiscountPct, locale);
  if (everyDiscount && rest) return null;

  const priced = lines.map((line) => {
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
    if (everyDiscount && isGoods(line)) discountPct = everyDiscount;
    if (discount !== undefined) discountPct = discount ? read(discount, locale) : "0";
    if (price) unitPrice = new Decimal(read(price, locale)).times(signOf(line)).toFixed();
    // An emptied price goes back to the list's, with the account's discount.
    if (price === "" && line.listPrice !== null) known = false;
    if (price === "") unitPrice = null;
    return { ...line, quantity, net: netOf({ quantity, unitPrice, discountPct }) };
  });
  if (!known) return null;

  const total = (some: typeof priced, more = "0"): string =>
    sum([more, ...some.flatMap(({ net }) => net ?? [])]);
  const net = total(
    priced.filter(({ counted }) => counted),
    rest?.counted,
  );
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
    totals: totalsAt(net, totals),
    offered: total(priced, rest?.offered),
  };
}
