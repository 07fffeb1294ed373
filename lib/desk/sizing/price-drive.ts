import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import type { Drive } from "@/lib/engine";
import { lineNet, sum } from "@/lib/formats/money/totals";
import { loadPriceBook, type PriceBook } from "@/lib/desk/catalogue/price-book";

/** Net selling prices for one drive. It holds no cost, so any role may see it. */
export interface DrivePrice {
  /** In the order of the drive's parts; null for a part with no price. */
  parts: (string | null)[];
  /** Null when a part has no price, unless that part is a bush whose shaft was not given. */
  total: string | null;
  /** True when the total leaves out such a bush: price lists have bushes by bore. */
  withoutBushes: boolean;
}

export function priceDrive({ parts }: Pick<Drive, "parts">, book: PriceBook): DrivePrice {
  const nets = parts.map(({ code, quantity }) => {
    const { unitPrice, discountPct } = book(code, quantity);
    return unitPrice === null ? null : lineNet({ quantity, unitPrice, discountPct });
  });
  const unpriced = parts.filter((_, index) => nets[index] === null);
  const known = unpriced.every(({ kind, boreMm }) => kind === "bush" && boreMm === undefined);
  const total = known ? sum(nets.filter((net) => net !== null)) : null;
  return { parts: nets, total, withoutBushes: known && unpriced.length > 0 };
}

/** A customer always gets their own account's prices; staff get list prices with no account. */
export function pricedAccount(actor: Actor, accountId: string | undefined): string | null {
  return accountScope(actor).accountId ?? accountId ?? null;
}

/** Today's prices for these drives, in two or three queries. */
export async function loadDrivePrices(
  actor: Actor,
  accountId: string | undefined,
  drives: Pick<Drive, "parts">[],
): Promise<(drive: Pick<Drive, "parts">) => DrivePrice> {
  const codes = drives.flatMap(({ parts }) => parts.map(({ code }) => code));
  const book = await loadPriceBook(pricedAccount(actor, accountId), codes);
  return (drive) => priceDrive(drive, book);
}
