import type { Manager } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db } from "@/lib/platform/database/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import type { EntryHead } from "./entry";
import { selected, type Selection } from "./selection";

/** What a batch made now would hold. Changes nothing. */
export async function previewExport(
  _actor: Manager,
  selection: Selection,
  query: ListQuery = {},
): Promise<Page<EntryHead>> {
  const records = selected(selection, (await getCompany()).timeZone);
  return paged(
    query,
    ({ skip, take }) => db.$queryRaw<EntryHead[]>`${records} OFFSET ${skip} LIMIT ${take}`,
  );
}
