import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { worded } from "@/lib/desk/quotes/editing/articles";
import { newLine, type Line } from "@/lib/desk/quotes/lines/lines";
import { entryLines } from "@/lib/desk/quotes/requests/add-entry";
import { readCode } from "@/lib/engine";
import type { Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { beltSet, type NewDrive } from "./calculation";

export type BeltsWanted = NewDrive & { machineId?: string | null | undefined };

/** A line for each set of belts, at the account's prices. One that names no article is a line to settle. */
export async function beltLines(
  tx: Transaction,
  party: Pick<Quote, "accountId" | "locale">,
  sets: BeltsWanted[],
): Promise<Line[]> {
  const book = await loadPriceBook(
    party.accountId,
    sets.map(({ beltCode }) => ({ part: beltCode })),
    tx,
  );
  const lines: Line[] = [];
  for (const set of sets) {
    const { beltCode: code, beltCount: quantity, brand, machineId = null } = set;
    if (readCode(code, "belt")?.code === code) {
      const { offer, ...named } = worded(
        book.offerPart({ code }, quantity, brand || undefined),
        party.locale,
        code,
        code,
      );
      lines.push(newLine({ kind: "article", ...named, quantity, machineId }, offer));
    } else {
      const [entry] = await entryLines(tx, party, beltSet(set));
      lines.push({ ...entry!.line, quantity, machineId });
    }
  }
  return lines;
}
