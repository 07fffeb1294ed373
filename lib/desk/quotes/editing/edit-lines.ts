import type { Staff } from "@/lib/platform/auth/actor";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { isWording } from "@/lib/desk/documents/quote-document";
import type { Transaction } from "@/lib/platform/database/client";
import type { Change, Draft } from "@/lib/desk/quotes/lines/draft";
import { moved } from "@/lib/desk/quotes/lines/order";
import { record } from "@/lib/desk/quotes/base/history";
import {
  canBeFee,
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
}

function editFigures(line: Line, edit: LineEdit): void {
  const { quantity, unit = "", unitPrice, discountPct } = edit;
  const rebate = line.kind === "rebate";
  // A part's quantity follows its drive's.
  if (quantity !== undefined && line.kind !== "part" && !rebate) {
    Object.assign(line, { quantity, unit, quantityAssumed: false });
    checkUnit(line, lineField(line.id, "quantity"));
  }
  if (line.kind === "request") return;
  if (
    discountPct !== undefined &&
    !rebate &&
    line.kind !== "fee" &&
    !sameAmount(discountPct, line.discountPct)
  ) {
    Object.assign(line, { discountPct, discountTyped: true });
  }
  if (unitPrice === null) {
    Object.assign(line, { unitPrice, priceTyped: false });
  } else if (unitPrice !== undefined && !sameAmount(unitPrice, line.unitPrice)) {
    Object.assign(line, typedPrice(line, unitPrice));
  }
}

async function takeTodaysPrices(tx: Transaction, { quote }: Draft, lines: Line[]): Promise<void> {
  if (lines.length === 0) return;
  const book = await loadPriceBook(quote.accountId, lines, tx);
  for (const line of lines) Object.assign(line, repriced(line, todaysOffer(line, book)));
}

export function editLines(edits: Record<string, LineEdit>): Change {
  return async (draft, tx) => {
    const lines = new Map(draft.lines.map((line) => [line.id, line]));
    for (const [id, edit] of Object.entries(edits)) {
      const line = lines.get(id);
      // Someone else has removed it.
      if (!line) continue;
      line.description = edit.description ?? line.description;
      if (!isWording(line)) editFigures(line, edit);
    }
    const cleared = draft.lines.filter(({ id, code }) => code && edits[id]?.unitPrice === null);
    await takeTodaysPrices(tx, draft, cleared);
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
}

export function editDrives(edits: Record<string, DriveEdit>): Change {
  return (draft) => {
    for (const drive of draft.drives) {
      const { name = drive.name, quantity = drive.quantity } = edits[drive.id] ?? {};
      if (quantity !== drive.quantity) {
        for (const line of draft.lines) {
          if (line.driveId !== drive.id || line.kind !== "part") continue;
          line.quantity = (line.quantity / drive.quantity) * quantity;
        }
      }
      Object.assign(drive, { name, quantity });
    }
  };
}

/** `to` is "up", "down", or the drive or line whose place it takes. */
export function move(id: string, to: string): Change {
  return (draft) => {
    draft.lines = moved(draft.lines, id, to);
  };
}

/** A line, or a drive with all its lines. */
export function remove(id: string): Change {
  return (draft) => {
    draft.lines = draft.lines.filter((line) => line.id !== id && line.driveId !== id);
  };
}

/** Makes a drive or a line included (""), optional, or an alternative in the choice of that number. */
export function offerAs(id: string, choice: string): Change {
  return ({ drives, lines }) => {
    const target =
      drives.find((one) => one.id === id) ??
      lines.find((line) => line.id === id && choicesFor(line, [choice]).length > 0);
    if (target) target.choice = choice;
  };
}

/** Makes a line a fee, which loses its discount, or a fee an ordinary line again. */
export function toggleFee(id: string): Change {
  return async ({ quote, lines }, tx) => {
    const line = lines.find((one) => one.id === id && canBeFee(one));
    if (!line) return;
    const book = await loadPriceBook(quote.accountId, [line], tx);
    const ordinary = line.code
      ? { kind: "article", discountPct: todaysOffer(line, book).discountPct }
      : { kind: "free" };
    Object.assign(
      line,
      line.kind === "fee" ? ordinary : { kind: "fee", discountPct: "0", discountTyped: false },
    );
  };
}

/** Takes today's prices, at today's quantities, for every line whose price was not typed. */
export function updatePrices(actor: Staff): Change {
  return async (draft, tx, now) => {
    await takeTodaysPrices(tx, draft, draft.lines);
    await record(tx, actor, { quoteId: draft.quote.id, kind: "repriced" }, now);
  };
}
