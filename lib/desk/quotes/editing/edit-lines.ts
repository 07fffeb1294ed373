import type { Staff } from "@/lib/platform/auth/actor";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { isWording } from "@/lib/desk/documents/quote-document";
import { blocksOf, type Change } from "@/lib/desk/quotes/lines/draft";
import { record } from "@/lib/desk/quotes/base/history";
import {
  checkUnit,
  isGoods,
  repriced,
  sameAmount,
  todaysOffer,
  typedPrice,
  type Line,
} from "@/lib/desk/quotes/lines/lines";
import { choicesFor } from "@/lib/desk/quotes/lines/options";
import { lineField } from "@/lib/desk/quotes/lines/line-field";

interface LineEdit {
  description?: string | undefined;
  quantity?: number | undefined;
  /** Goes with `quantity`. */
  unit?: string | undefined;
  /** Null asks for the price list's price. */
  unitPrice?: string | null | undefined;
  discountPct?: string | undefined;
  choice?: string | undefined;
}

function editFigures(line: Line, edit: LineEdit, book: PriceBook): void {
  const { quantity, unit = "", unitPrice, discountPct } = edit;
  const rebate = line.kind === "rebate";
  // A part's quantity follows its drive's.
  if (quantity !== undefined && line.kind !== "part" && !rebate) {
    Object.assign(line, { quantity, unit });
    checkUnit(line, lineField(line.id, "quantity"));
  }
  if (line.kind === "request") return;
  if (discountPct !== undefined && !rebate && !sameAmount(discountPct, line.discountPct)) {
    Object.assign(line, { discountPct, discountTyped: true });
  }
  if (unitPrice === null) {
    Object.assign(line, { unitPrice, priceTyped: false });
    Object.assign(line, repriced(line, todaysOffer(line, book)));
  } else if (unitPrice !== undefined && !sameAmount(unitPrice, line.unitPrice)) {
    Object.assign(line, typedPrice(line, unitPrice));
  }
}

export function editLines(edits: Record<string, LineEdit>): Change {
  return (draft) => {
    const lines = new Map(draft.lines.map((line) => [line.id, line]));
    for (const [id, edit] of Object.entries(edits)) {
      const line = lines.get(id);
      // Someone else has removed it.
      if (!line) continue;
      const { description = line.description, choice = line.choice } = edit;
      line.description = description;
      if (choicesFor(line, [choice]).length > 0) line.choice = choice;
      if (!isWording(line)) editFigures(line, edit, draft.book);
    }
  };
}

/** Replaces the discount on all the goods. */
export function discountAll(discountPct: string): Change {
  return (draft) => {
    for (const line of draft.lines.filter(isGoods)) {
      Object.assign(line, { discountPct, discountTyped: true });
    }
  };
}

interface DriveEdit {
  name?: string | undefined;
  quantity?: number | undefined;
  choice?: string | undefined;
}

export function editDrives(edits: Record<string, DriveEdit>): Change {
  return (draft) => {
    for (const drive of draft.drives) {
      const {
        name = drive.name,
        quantity = drive.quantity,
        choice = drive.choice,
      } = edits[drive.id] ?? {};
      if (quantity !== drive.quantity) {
        for (const line of draft.lines) {
          if (line.driveId !== drive.id || line.kind !== "part") continue;
          line.quantity = (line.quantity / drive.quantity) * quantity;
        }
      }
      Object.assign(drive, { name, quantity, choice });
    }
  };
}

/** Swaps a drive, or a line of no drive, with its neighbour. */
export function move(id: string, step: -1 | 1): Change {
  return (draft) => {
    const blocks = blocksOf(draft.lines);
    const from = blocks.findIndex(([line]) => (line!.driveId ?? line!.id) === id);
    if (from < 0 || !blocks[from + step]) return;
    draft.lines = blocks
      .with(from, blocks[from + step]!)
      .with(from + step, blocks[from]!)
      .flat();
  };
}

export function removeLine(id: string): Change {
  return (draft) => {
    draft.lines = draft.lines.filter((line) => line.id !== id);
  };
}

/** Takes today's prices, at today's quantities, for every line whose price was not typed. */
export function updatePrices(actor: Staff): Change {
  return async (draft, tx, now) => {
    draft.lines = draft.lines.map((line) => repriced(line, todaysOffer(line, draft.book)) ?? line);
    await record(tx, actor, { quoteId: draft.quote.id, kind: "repriced" }, now);
  };
}
