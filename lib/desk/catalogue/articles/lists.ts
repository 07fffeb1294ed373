import { UserError } from "@/lib/formats/errors";
import type { Manager, Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import type { PriceList } from "@/lib/platform/database/generated/client";

export function priceLists(_actor: Staff): Promise<PriceList[]> {
  return db.priceList.findMany({ orderBy: { name: "asc" } });
}

export interface CountedList extends PriceList {
  articles: number;
  parts: number;
  doubtful: number;
}

export function countedLists(_actor: Manager): Promise<CountedList[]> {
  return db.$queryRaw<CountedList[]>`
    SELECT l.id, l.name, count(a.id)::int AS articles, count(a.part)::int AS parts,
      count(*) FILTER (WHERE a.link = 'doubtful')::int AS doubtful
    FROM "PriceList" l LEFT JOIN "Article" a ON a."listId" = l.id GROUP BY l.id ORDER BY l.name`;
}

export async function renameList(_actor: Manager, id: number, name: string): Promise<void> {
  await db.priceList
    .updateMany({ where: { id }, data: { name } })
    .catch(onDuplicate(new UserError("prices.lists.taken", { name }, "name")));
}

/** With its articles. Quotes keep the prices that they were written with. */
export async function removeList(_actor: Manager, id: number): Promise<void> {
  await db.priceList.deleteMany({ where: { id } });
}
