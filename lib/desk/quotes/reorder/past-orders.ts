import { quoteScope } from "@/lib/desk/quotes/base/status";
import { worded } from "@/lib/desk/quotes/editing/articles";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { loadContent } from "@/lib/desk/quotes/lines/draft";
import { takenContent, withNewIds } from "@/lib/desk/quotes/lines/rework";
import { found, UserError } from "@/lib/formats/errors";
import type { Actor } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { isWording } from "@/lib/desk/documents/quote-document";
import { toWanted, type Wanted, type WantedLine } from "./wanted";

export interface PastOrder {
  quote: Quote;
  /** What was ordered, less its rebates. */
  wanted: Wanted;
  hadRebate: boolean;
}

/** Marks the belts that were ordered for a machine which has had another drive since. */
async function withRefits(tx: Transaction, lines: WantedLine[]): Promise<WantedLine[]> {
  const machines = await tx.machine.findMany({
    where: { id: { in: lines.flatMap(({ machineId }) => machineId ?? []) } },
    select: {
      id: true,
      tag: true,
      belts: true,
      drives: { select: { beltCode: true, removedAt: true } },
    },
  });
  return lines.map((line) => {
    const machine = machines.find(({ id }) => id === line.machineId);
    const drives =
      machine?.drives.filter(({ beltCode }) => [line.part, line.code].includes(beltCode)) ?? [];
    const gone = drives.length > 0 && drives.every(({ removedAt }) => removedAt);
    return machine && gone
      ? { ...line, refitted: { tag: machine.tag, belts: machine.belts.join(", ") || "—" } }
      : line;
  });
}

export async function readOrder(tx: Transaction, actor: Actor, id: string): Promise<PastOrder> {
  const quote = found(await tx.quote.findUnique({ where: { id, ...quoteScope(actor) } }));
  if (quote.status !== "accepted") throw new UserError("ordering.reference.noOrder");
  const content = await loadContent(tx, id);
  const quantities = content.lines.map((line) =>
    line.counted || isWording(line) ? line.quantity : 0,
  );
  const { drives, lines } = withNewIds(takenContent(content, quantities));
  const kept = lines.filter(({ kind }) => kind !== "rebate");
  return {
    quote,
    wanted: {
      drives,
      lines: await withRefits(
        tx,
        kept.map((line) => toWanted(line, true)),
      ),
    },
    hadRebate: kept.length < lines.length,
  };
}

/** Lines of the account's orders, each as an article on its own: a drive's belt without its drive. */
export async function readBoughtLines(
  tx: Transaction,
  { accountId, locale }: Pick<Quote, "accountId" | "locale">,
  ids: string[],
): Promise<Wanted> {
  if (ids.length === 0) throw new UserError("ordering.bought.noneTicked");
  const rows = await tx.quoteLine.findMany({
    where: {
      id: { in: ids },
      counted: true,
      code: { not: "" },
      quote: { accountId, status: "accepted" },
    },
  });
  const book = await loadPriceBook(accountId, rows, tx);
  const lines = ids.map((id) => {
    const row = found(rows.find((one) => one.id === id));
    const { code, brand, articleId, part, unit, driveId } = row;
    const ownWords =
      driveId && worded(book.offer(row, 1), locale, code, part || undefined).description;
    return {
      ...{ id: crypto.randomUUID(), driveId: null, code, brand, articleId, part, unit },
      kind: row.kind === "fee" ? ("fee" as const) : ("article" as const),
      description: ownWords || row.description,
      quantity: row.quantity.toNumber(),
      quantityAssumed: false,
      asked: "",
      last: { unitPrice: found(row.unitPrice).toFixed(), discountPct: row.discountPct.toFixed() },
    };
  });
  return { drives: [], lines };
}
