import { Decimal } from "@/lib/formats/money/totals";
import { sumOfNets, type Choices } from "./choices";
import {
  orderedLines,
  quantitiesOf,
  type Offered,
  type OfferedLine,
  type Selection,
} from "./ordered";
import { isWording, type DocumentLine, type QuoteDocument } from "./quote-document";

/** What an order gives one quantity to: a line, or a whole drive. */
export interface OrderItem {
  /** The index of its first line. */
  key: number;
  name: string;
  /** An article's description. */
  detail: string;
  lines: number[];
  quantity: number;
  unit: string;
  /** The least quantity that its prices hold for. */
  holdsFrom: number;
}

/** The quantities that were typed, by the key of their item. An item with none is as quoted. */
export type Counts = Record<number, number>;

/** A quote from before orders in part does not say what priced it, so its prices hold as quoted. */
function holdsFrom({ version }: Offered, line: OfferedLine): number {
  return version < 4 && line.kind !== "carriage" && line.kind !== "fee"
    ? line.quantity
    : (line.holdsFrom ?? 0);
}

function namesOf({ part, code, description }: DocumentLine): Pick<OrderItem, "name" | "detail"> {
  const words = description.split("\n")[0]!.slice(0, 80).toWellFormed();
  return code ? { name: part || code, detail: words } : { name: words, detail: "" };
}

/** Carriage and fees are items for staff alone. A rebate is none. */
export function orderItems(document: QuoteDocument, forStaff: boolean): OrderItem[] {
  const items: OrderItem[] = [];
  const ofDrive = new Map<number | null, OrderItem>();
  for (const [key, line] of document.lines.entries()) {
    const { kind, quantity, unit = "" } = line;
    if (
      isWording(line) ||
      kind === "rebate" ||
      (!forStaff && (kind === "carriage" || kind === "fee"))
    )
      continue;
    const drive = kind === "part" && line.drive !== null && document.drives[line.drive];
    if (!drive) {
      items.push({
        key,
        ...namesOf(line),
        lines: [key],
        quantity,
        unit,
        holdsFrom: holdsFrom(document, line),
      });
      continue;
    }
    if (!ofDrive.has(line.drive)) {
      items.push({
        key,
        name: drive.name,
        detail: "",
        lines: [],
        quantity: drive.quantity,
        unit,
        holdsFrom: 0,
      });
      ofDrive.set(line.drive, items.at(-1)!);
    }
    const item = ofDrive.get(line.drive)!;
    item.lines.push(key);
    item.holdsFrom = Math.max(
      item.holdsFrom,
      Math.ceil((holdsFrom(document, line) * drive.quantity) / quantity),
    );
  }
  return items;
}

/** What these choices and counts take. The count of an item that is not chosen is ignored. */
export function selectionOf(
  quote: Offered,
  items: OrderItem[],
  choices: Choices,
  counts: Counts,
): Selection {
  const quantities = quantitiesOf(quote, { choices, quantities: [] });
  const changed = items.filter(
    ({ key, quantity }) => quantities[key]! > 0 && (counts[key] ?? quantity) !== quantity,
  );
  for (const { key, lines, quantity } of changed) {
    for (const index of lines) {
      quantities[index] = (quantities[index]! / quantity) * counts[key]!;
    }
  }
  return { choices, quantities: changed.length > 0 ? quantities : [] };
}

/** Why the quoted prices do not hold for an order. */
export interface Shortfalls {
  /** The indexes of the lines that fall below the quantity that priced them. */
  lines: number[];
  /** When the order is less than its rebate was given on. */
  rebate?: { from: string; order: string };
}

export function shortfallsOf(quote: Offered, selection: Selection): Shortfalls | undefined {
  const { quantities } = selection;
  if (quantities.length === 0) return undefined;
  const lines = quote.lines.flatMap((line, index) =>
    quantities[index]! > 0 && quantities[index]! < holdsFrom(quote, line) ? index : [],
  );
  const rebated = (taken: Selection): string =>
    sumOfNets(
      orderedLines(quote, taken).lines.filter(({ kind }) => kind !== "rebate" && kind !== "fee"),
    );
  if (quote.lines.some(({ kind }) => kind === "rebate")) {
    const [order, from] = [
      rebated(selection),
      quote.rebateFrom ?? rebated({ ...selection, quantities: [] }),
    ];
    if (new Decimal(order).lt(from)) return { lines, rebate: { from, order } };
  }
  return lines.length > 0 ? { lines } : undefined;
}
