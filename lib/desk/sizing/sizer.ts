import type { Actor } from "@/lib/platform/auth/actor";
import { sizeDrive, type Drive, type Duty, type SizeOptions, type SizeResult } from "@/lib/engine";
import { found } from "@/lib/formats/errors";
import { loadPriceBook, type PriceBook } from "@/lib/desk/catalogue/price-book";
import { pricedAccount, priceDrive, type DrivePrice } from "./price-drive";
import { loadRatings } from "@/lib/desk/catalogue/ratings";

export interface Sizer {
  size(duty: Duty, options?: Pick<SizeOptions, "onlyPriced" | "sort">): Promise<SizeResult>;
  /** Reads the prices that a search will need, and returns its drives in the catalogue's order. */
  survey(duty: Duty): Promise<Drive[]>;
  prices(drives: Drive[]): Promise<(drive: Drive) => DrivePrice>;
  variableSpeedRatings: SizeOptions["variableSpeedRatings"];
}

/**
 * The engine with an account's prices. A search notes the codes it asks about; only those are read,
 * and it runs again until it meets no new one. Nothing outlives the request, so no price is stale.
 */
export async function openSizer(actor: Actor, accountId: string | undefined): Promise<Sizer> {
  const account = pricedAccount(actor, accountId);
  const variableSpeedRatings = await loadRatings();
  const articles = new Map<string, { book: PriceBook; ranks: (number | null)[] }>();
  const unread = new Set<string>();

  /** A float will do: it only ranks drives. */
  function priceOf(code: string, quantity: number): number | undefined {
    const article = articles.get(code);
    if (!article) {
      unread.add(code);
      // Any figure: with none, the engine would not ask about the drive's other parts.
      return 0;
    }
    if (article.ranks[quantity] === undefined) {
      const { unitPrice, discountPct } = article.book(code, quantity);
      article.ranks[quantity] =
        unitPrice === null ? null : Number(unitPrice) * (1 - Number(discountPct) / 100);
    }
    return article.ranks[quantity] ?? undefined;
  }

  /** True when there was something to read. */
  async function readNoted(): Promise<boolean> {
    const codes = [...unread];
    if (codes.length === 0) return false;
    unread.clear();
    const book = await loadPriceBook(account, codes);
    for (const code of codes) articles.set(code, { book, ranks: [] });
    return true;
  }

  const size: Sizer["size"] = async (duty, options) => {
    const result = sizeDrive(duty, { ...options, priceOf, variableSpeedRatings });
    return (await readNoted()) ? size(duty, options) : result;
  };

  return {
    size,
    variableSpeedRatings,
    async survey(duty) {
      const { drives } = sizeDrive(duty, { priceOf, variableSpeedRatings });
      await readNoted();
      return drives;
    },
    async prices(drives) {
      for (const { code } of drives.flatMap(({ parts }) => parts)) {
        if (!articles.has(code)) unread.add(code);
      }
      await readNoted();
      return (drive) =>
        priceDrive(drive, (code, quantity) => found(articles.get(code)).book(code, quantity));
    },
  };
}
