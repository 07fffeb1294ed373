import type { Article } from "@/lib/desk/catalogue/articles/article";
import { matchingArticles } from "@/lib/desk/catalogue/articles/list-articles";
import { noOffer } from "@/lib/desk/catalogue/pricing/offer";
import { UserError } from "@/lib/formats/errors";
import { translator } from "@/lib/formats/i18n/translator";
import type { Transaction } from "@/lib/platform/database/client";
import { findArticle } from "./articles";
import { append, type Change, type Draft } from "@/lib/desk/quotes/lines/draft";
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

/** A code that is not listed needs describing. Faults are told of `fields.code` and `fields.quantity`. */
export async function articleLine(
  tx: Transaction,
  quote: Draft["quote"],
  { code, description, quantity, unit }: Wanted,
  fields: string,
): Promise<Line> {
  let found = await findArticle(tx, quote, code, quantity);
  if (!description && !found.description) {
    const known = await soleMatch(tx, code, `${fields}.code`);
    found = await findArticle(tx, quote, code, quantity, known);
  }
  const { offer, ...named } = found;
  const line = newLine(
    { kind: "article", ...named, description: description || named.description, quantity, unit },
    offer,
  );
  checkUnit(line, `${fields}.quantity`);
  return line;
}

function required(description: string): string {
  if (!description) throw new UserError("common.field.required", {}, "add.description");
  return description;
}

/** An article when there is a code, else a free line. */
export function addLine({ unitPrice, ...wanted }: Wanted & { unitPrice: string | null }): Change {
  return async (draft, tx) => {
    const line = wanted.code
      ? await articleLine(tx, draft.quote, wanted, "add")
      : newLine({ kind: "free", ...wanted, description: required(wanted.description) }, noOffer);
    append(draft, [typedPrice(line, unitPrice)]);
  };
}

export function addWording(kind: "heading" | "text", words: string): Change {
  return (draft) =>
    append(draft, [
      newLine({ kind, code: "", description: required(words), quantity: 1 }, noOffer),
    ]);
}

/** Carriage or a rebate, last on the quote. A rebate's amount is given as a positive one. */
export function addClosing(kind: "carriage" | "rebate", amount: string | null, words = ""): Change {
  return (draft) => {
    const description = words || translator(draft.quote.locale)(`quotes.${kind}`);
    draft.lines.push(
      typedPrice(newLine({ kind, code: "", description, quantity: 1 }, noOffer), amount),
    );
  };
}
