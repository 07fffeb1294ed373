import type { Actor } from "@/lib/platform/auth/actor";
import type { Page } from "@/lib/platform/database/paging";
import { findDrive, neighbourBelts } from "@/lib/engine";
import type { Drive, Duty, SizeResult, SortOrder } from "@/lib/engine";
import type { DrivePrice } from "./price-drive";
import { openSizer } from "./sizer";

export const drivesPerPage = 10;
const lastPage = 500;
const plottedDrives = 20;

interface DriveQuery {
  accountId?: string;
  onlyPriced?: boolean;
  /** The drive to show in full, in place of the recommended one. */
  key?: string;
  /** The family, order and page of the table of all drives. */
  family?: Duty["family"];
  sort?: SortOrder;
  page?: string;
}

export interface Answer extends Omit<SizeResult, "drives"> {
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
  const { size, survey, prices, variableSpeedRatings } = await openSizer(actor, query.accountId);
  const number = Math.min(Math.max(Number.parseInt(query.page ?? "", 10) || 1, 1), lastPage);
  const end = number * drivesPerPage;
  const { onlyPriced, sort = "price" } = query;
  // The catalogue's order takes turns among families and profiles, which spreads the plot.
  const varied = await survey({ ...duty, limit: plottedDrives });
  const paged = { ...duty, limit: end };
  const options = { onlyPriced, sort };
  const { drives, ...result } = await size(paged, options);
  const family = duty.family === "any" && !duty.profile ? query.family : undefined;
  const listed = family
    ? await size({ ...paged, family }, options)
    : { drives, total: result.total };

  const chosen = query.key ? findDrive(duty, query.key, { variableSpeedRatings }) : undefined;
  const shown = chosen ?? result.recommended;
  const neighbours = shown ? neighbourBelts(duty, shown, { variableSpeedRatings }) : {};
  const items = listed.drives.slice(end - drivesPerPage, end);
  const around = [
    ...result.shortList.map(({ drive }) => drive),
    ...(shown ? [shown] : []),
    ...items,
    ...varied,
  ];
  const plotted = [...new Map(around.map((drive) => [drive.key, drive])).values()];
  return {
    ...result,
    shown,
    keyLost: Boolean(query.key && !chosen),
    neighbours,
    table: { items, number, hasNext: listed.total > end && number < lastPage, total: listed.total },
    plotted,
    priceOf: await prices(plotted),
  };
}
