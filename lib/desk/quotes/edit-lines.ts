import type { Staff } from "@/lib/platform/auth/actor";
import { UserError } from "@/lib/formats/errors";
import { translator } from "@/lib/formats/i18n/translator";
import { matchingArticles } from "@/lib/desk/catalogue/list-articles";
import type { Article } from "@/lib/desk/catalogue/article";
import { noOffer } from "@/lib/desk/catalogue/offer";
import type { Transaction } from "@/lib/platform/database/client";
import { findArticle } from "./articles";
import type { Change } from "./change-draft";
import { record } from "./history";
import { newLine, repriced, sameAmount, todaysOffer } from "./lines";
import { choicesFor } from "./options";

interface LineEdit {
  description?: string | undefined;
  quantity?: number | undefined;
  /** Null asks for the price list's price. */
  unitPrice?: string | null | undefined;
  discountPct?: string | undefined;
  choice?: string | undefined;
}

export function editLines(edits: Record<string, LineEdit>): Change {
  return (draft) => {
    const lines = new Map(draft.lines.map((line) => [line.id, line]));
    for (const [id, { description, quantity, unitPrice, discountPct, choice }] of Object.entries(
      edits,
    )) {
      const line = lines.get(id);
      // Someone else has removed it.
      if (!line) continue;
      line.description = description ?? line.description;
      // A part's quantity follows its drive's.
      if (line.kind !== "part") line.quantity = quantity ?? line.quantity;
      if (choice !== undefined && choicesFor(line, [choice]).length > 0) line.choice = choice;
      if (discountPct !== undefined && !sameAmount(discountPct, line.discountPct)) {
        Object.assign(line, { discountPct, discountTyped: true });
      }
      if (unitPrice === null) {
        Object.assign(line, { unitPrice, priceTyped: false });
        Object.assign(line, repriced(line, todaysOffer(line, draft.book)));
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

interface AddedLine {
  code: string;
  description: string;
  quantity: number;
  unitPrice: string | null;
}

const namedMatches = 5;

/** Words that are no code and no part find an article when they match just one. */
async function soleMatch(tx: Transaction, text: string): Promise<Article> {
  const matches = await matchingArticles(tx, text, namedMatches + 1);
  if (matches.length === 1) return matches[0]!;
  if (matches.length === 0)
    throw new UserError("quotes.error.unknownCode", { code: text }, "add.code");
  const codes = matches.map(({ code }, index) => (index < namedMatches ? code : "…")).join(", ");
  throw new UserError("quotes.error.severalMatches", { text, codes }, "add.code");
}

/** An article when there is a code, else a free line. A code that is not listed needs describing. */
export function addLine({ code: typed, description, quantity, unitPrice }: AddedLine): Change {
  return async (draft, tx) => {
    if (!typed && !description) throw new UserError("common.field.required", {}, "add.description");
    let line = newLine({ kind: "free", code: "", description, quantity }, noOffer);
    if (typed) {
      let found = await findArticle(tx, draft.quote, typed, quantity);
      if (!description && !found.description) {
        found = await findArticle(tx, draft.quote, typed, quantity, await soleMatch(tx, typed));
      }
      const { offer, ...named } = found;
      line = newLine(
        { kind: "article", ...named, description: description || named.description, quantity },
        offer,
      );
    }
    draft.lines.push(unitPrice === null ? line : { ...line, unitPrice, priceTyped: true });
  };
}

export function addCarriage(unitPrice: string | null = null): Change {
  return (draft) => {
    const description = translator(draft.quote.locale)("quotes.carriage");
    const line = newLine({ kind: "carriage", code: "", description, quantity: 1 }, noOffer);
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
    draft.lines = draft.lines.map((line) => repriced(line, todaysOffer(line, draft.book)) ?? line);
    await record(tx, actor, { quoteId: draft.quote.id, kind: "repriced" }, now);
  };
}
