import type { Actor } from "@/lib/platform/auth/actor";
import type { Page } from "@/lib/platform/database/paging";
import {
  findDrive,
  neighbourBelts,
  sizeDrive,
  type Drive,
  type Duty,
  type SizeResult,
  type SortOrder,
} from "@/lib/engine";
import { priceDrive, type DrivePrice } from "@/lib/desk/catalogue/pricing/price-drive";
import { catalogueFor } from "./sizer";

export const drivesPerPage = 10;
const lastPage = 500;
const plottedDrives = 20;

interface DriveQuery {
  accountId?: string;
  onlyPriced?: boolean;
  /** The drive to show in full, in place of the recommended one. */
  key?: string;
  /** The family, order and page of the table. With neither of the first two, the short list leads it. */
  family?: Duty["family"];
  sort?: SortOrder;
  page?: string;
}

export interface Answer extends Omit<SizeResult, "drives" | "varied"> {
  /** Absent when nothing fits. */
  shown?: Drive;
  /** True when `key` names no drive that meets this duty. */
  keyLost: boolean;
  neighbours: { shorter?: Drive; longer?: Drive };
  table: Page<Drive> & { total: number };
  plotted: Drive[];
  priceOf: (drive: Drive) => DrivePrice;
}

/** Everything that the sizing page shows for a duty. */
export async function findDrives(actor: Actor, duty: Duty, query: DriveQuery): Promise<Answer> {
  const { book, options: shelved } = await catalogueFor(actor, query.accountId);
  const number = Math.min(Math.max(Number.parseInt(query.page ?? "", 10) || 1, 1), lastPage);
  const end = number * drivesPerPage;
  const { onlyPriced, sort = "price" } = query;
  const paged = { ...duty, limit: end };
  const options = { ...shelved, onlyPriced, sort };
  const {
    drives,
    varied = [],
    ...result
  } = sizeDrive(paged, { ...options, variety: plottedDrives });
  const family = duty.family === "any" && !duty.profile ? query.family : undefined;
  const listed = family
    ? sizeDrive({ ...paged, family }, options)
    : { drives, total: result.total };

  const chosen = query.key ? findDrive(duty, query.key, shelved) : undefined;
  const shown = chosen ?? result.recommended;
  const neighbours = shown ? neighbourBelts(duty, shown, shelved) : {};
  const best = result.shortList.map(({ drive }) => drive);
  const pinned = query.sort || family ? [] : best;
  const items = [
    ...(number === 1 ? pinned : []),
    ...listed.drives
      .slice(end - drivesPerPage, end)
      .filter(({ key }) => !pinned.some((one) => one.key === key)),
  ];
  const around = [...best, ...(shown ? [shown] : []), ...items, ...varied];
  const plotted = [...new Map(around.map((drive) => [drive.key, drive])).values()];
  // A drive stands in several tables and in the plot.
  const prices = new Map<string, DrivePrice>();
  return {
    ...result,
    shown,
    keyLost: Boolean(query.key && !chosen),
    neighbours,
    table: { items, number, hasNext: listed.total > end && number < lastPage, total: listed.total },
    plotted,
    priceOf(drive) {
      if (!prices.has(drive.key)) prices.set(drive.key, priceDrive(drive, book));
      return prices.get(drive.key)!;
    },
  };
}
