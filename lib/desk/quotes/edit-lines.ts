import type { Staff } from "@/lib/platform/auth/actor";
import { UserError } from "@/lib/formats/errors";
import { translator } from "@/lib/formats/i18n/translator";
import { loadPriceBook } from "@/lib/desk/catalogue/price-book";
import { findArticle } from "./articles";
import type { Change } from "./change-draft";
import { record } from "./history";
import { newLine, repriced, sameAmount } from "./lines";

interface LineEdit {
  description?: string | undefined;
  quantity?: number | undefined;
  /** Null asks for the price list's price. */
  unitPrice?: string | null | undefined;
  discountPct?: string | undefined;
}

export function editLines(edits: Record<string, LineEdit>): Change {
  return (draft) => {
    const lines = new Map(draft.lines.map((line) => [line.id, line]));
    for (const [id, { description, quantity, unitPrice, discountPct }] of Object.entries(edits)) {
      const line = lines.get(id);
      // Someone else has removed it.
      if (!line) continue;
      line.description = description ?? line.description;
      // A part's quantity follows its drive's.
      if (line.kind !== "part") line.quantity = quantity ?? line.quantity;
      if (discountPct !== undefined && !sameAmount(discountPct, line.discountPct)) {
        Object.assign(line, { discountPct, discountTyped: true });
      }
      if (unitPrice === null) {
        Object.assign(line, { unitPrice, priceTyped: false });
        Object.assign(line, repriced(line, draft.book(line.code, line.quantity)));
      } else if (unitPrice !== undefined && !sameAmount(unitPrice, line.unitPrice)) {
        Object.assign(line, { unitPrice, priceTyped: true });
      }
    }
  };
}

/** Replaces the discount of every line but carriage. */
export function discountAll(discountPct: string): Change {
  return (draft) => {
    for (const line of draft.lines) {
      if (line.kind !== "carriage") Object.assign(line, { discountPct, discountTyped: true });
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

interface AddedLine {
  code: string;
  description: string;
  quantity: number;
  unitPrice: string | null;
}

/** An article when there is a code, else a free line. A code that is not listed needs describing. */
export function addLine({ code: typed, quantity, unitPrice, ...added }: AddedLine): Change {
  return async (draft, tx) => {
    const article = typed ? await findArticle(tx, typed, draft.quote.locale) : null;
    const code = article?.code ?? "";
    const description = added.description || article?.description;
    if (!description) {
      throw typed
        ? new UserError("quotes.error.unknownCode", { code }, "add.code")
        : new UserError("common.field.required", {}, "add.description");
    }
    const book = await loadPriceBook(draft.quote.accountId, [code], tx);
    const line = newLine({ kind: code ? "article" : "free", code, description, quantity }, book);
    draft.lines.push(unitPrice === null ? line : { ...line, unitPrice, priceTyped: true });
  };
}

export function addCarriage(unitPrice: string | null = null): Change {
  return (draft) => {
    const description = translator(draft.quote.locale)("quotes.carriage");
    const line = newLine({ kind: "carriage", code: "", description, quantity: 1 }, draft.book);
    draft.lines.push({ ...line, unitPrice, priceTyped: unitPrice !== null });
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
    draft.lines = draft.lines.map(
      (line) => repriced(line, draft.book(line.code, line.quantity)) ?? line,
    );
    await record(tx, actor, { quoteId: draft.quote.id, kind: "repriced" }, now);
  };
}
