import type { Article } from "@/lib/desk/catalogue/articles/article";
import { matchingArticles } from "@/lib/desk/catalogue/articles/list-articles";
import { noOffer } from "@/lib/desk/catalogue/pricing/offer";
import { UserError } from "@/lib/formats/errors";
import { translator } from "@/lib/formats/i18n/translator";
import type { Transaction } from "@/lib/platform/database/client";
import { findArticle } from "./articles";
import type { Change, Draft } from "@/lib/desk/quotes/lines/draft";
import { append } from "@/lib/desk/quotes/lines/order";
import { checkUnit, newLine, typedPrice, type Line } from "@/lib/desk/quotes/lines/lines";

interface Wanted {
  code: string;
  description: string;
  quantity: number;
  unit?: string;
}

const namedMatches = 5;

/** Words that are no code and no part find an article when they match just one. */
async function soleMatch(tx: Transaction, text: string, field: string): Promise<Article> {
  const matches = await matchingArticles(tx, text, namedMatches + 1);
  if (matches.length === 1) return matches[0]!;
  if (matches.length === 0) throw new UserError("quotes.error.unknownCode", { code: text }, field);
  const codes = matches.map(({ code }, index) => (index < namedMatches ? code : "…")).join(", ");
  throw new UserError("quotes.error.severalMatches", { text, codes }, field);
}

/** A code that is not listed needs describing. `fields` are where its faults are told. */
export async function articleLine(
  tx: Transaction,
  quote: Draft["quote"],
  { code, description, quantity, unit }: Wanted,
  fields: Record<"code" | "quantity", string>,
): Promise<Line> {
  let found = await findArticle(tx, quote, code, quantity);
  if (!description && !found.description) {
    const known = await soleMatch(tx, code, fields.code);
    found = await findArticle(tx, quote, code, quantity, known);
  }
  const { offer, ...named } = found;
  const line = newLine(
    { kind: "article", ...named, description: description || named.description, quantity, unit },
    offer,
  );
  checkUnit(line, fields.quantity);
  return line;
}

/** An article when there is a code, else a free line. */
export function addLine({ unitPrice, ...wanted }: Wanted & { unitPrice: string | null }): Change {
  return async (draft, tx) => {
    const line = wanted.code
      ? await articleLine(tx, draft.quote, wanted, { code: "entry", quantity: "entry" })
      : newLine({ kind: "free", ...wanted }, noOffer);
    append(draft, [typedPrice(line, unitPrice)]);
  };
}

export function addWording(kind: "heading" | "text", description: string): Change {
  return (draft) => append(draft, [newLine({ kind, code: "", description, quantity: 1 }, noOffer)]);
}

/** Carriage, a fee or a rebate, last on the quote. A rebate's amount is given as a positive one. */
export function addClosing(
  kind: "carriage" | "fee" | "rebate",
  amount: string | null,
  words = "",
): Change {
  return (draft) => {
    const description = words || translator(draft.quote.locale)(`quotes.${kind}`);
    draft.lines.push(
      typedPrice(newLine({ kind, code: "", description, quantity: 1 }, noOffer), amount),
    );
  };
}
