import { z } from "zod";
import { alternatives, chosenLines, leftOut, type Choices } from "@/lib/desk/documents/choices";
import { readQuoteFigures, type QuoteDocument } from "@/lib/desk/documents/quote-document";
import { found, UserError } from "@/lib/formats/errors";
import type { Transaction } from "@/lib/platform/database/client";
import { isGoods } from "@/lib/desk/quotes/lines/lines";

/** Adds `choices` to a form's schema, from the fields of `ChoiceFields`. */
export function withChoices<Shape extends z.ZodRawShape>(
  schema: z.ZodObject<Shape>,
): z.ZodType<z.output<z.ZodObject<Shape>> & { choices: Choices }> {
  const gather = (posted: Record<string, unknown>): unknown => ({
    ...posted,
    choices: Object.keys(posted)
      .filter((name) => name.startsWith("pick."))
      .map((name) => Number(posted[name])),
  });
  return z.preprocess(gather, z.intersection(schema, z.object({ choices: z.array(z.int()) })));
}

type Offered = Pick<QuoteDocument, "lines" | "picks" | "totals">;

function check(quote: Offered, choices: Choices): void {
  const { picks = [] } = quote;
  const chosen = new Set(choices);
  const groups = [...alternatives(picks).values()];
  if (
    choices.some((index) => !picks[index]) ||
    groups.some((group) => group.filter((index) => chosen.has(index)).length !== 1)
  ) {
    throw new UserError("quotes.choices.oneEach");
  }
  for (const { name, needs } of choices.map((index) => picks[index]!)) {
    if (needs !== undefined && !chosen.has(needs)) {
      throw new UserError("quotes.choices.needs", { name, needed: picks[needs]!.name });
    }
  }
  if (!chosenLines(quote, choices).lines.some(isGoods) && choices.length === 0) {
    throw new UserError("quotes.choices.nothing");
  }
}

/** Makes an accepted quote count what was chosen. The frozen copy stays as it was sent. */
export async function storeChoices(tx: Transaction, id: string, choices: Choices): Promise<void> {
  // Without the drives' calculations, which are most of a document.
  const [row] = await tx.$queryRaw<{ quote: unknown }[]>`
    SELECT document - '{drives,seller}'::text[] AS quote FROM "FrozenQuote"
    WHERE "quoteId" = ${id}::uuid AND document -> 'picks' IS NOT NULL`;
  if (!row) return;
  const quote = readQuoteFigures(row.quote);
  const picks = found(quote.picks);
  check(quote, choices);
  await tx.$executeRaw`
    UPDATE "QuoteLine" SET counted = position <> ALL(${[...leftOut(picks, choices)]}::int[])
    WHERE "quoteId" = ${id}::uuid AND position = ANY(${picks.flatMap(({ lines }) => lines)}::int[])`;
  await tx.quote.update({
    where: { id },
    data: {
      choices: [...new Set(choices)].sort((a, b) => a - b),
      netTotal: chosenLines(quote, choices).totals.net,
    },
  });
}
