import type { ReactNode } from "react";
import { recordRows } from "@/components/home/record-rows";
import { ShortList } from "@/components/home/short-list";
import { accountActivity } from "@/lib/desk/home/account-activity";
import type { Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { dayIn } from "@/lib/formats/days";
import { pageWords } from "@/lib/entry/web/words";

export async function Activity({
  actor,
  accountId,
}: {
  actor: Staff;
  accountId: string;
}): Promise<ReactNode> {
  const { t, f } = pageWords();
  const { timeZone } = await getCompany();
  const today = dayIn(timeZone, new Date());
  const { quotes, designs } = await accountActivity(actor, accountId, today);
  const rows = recordRows(actor, { t, f }, today, false);
  return (
    <div className="grid items-start gap-6 lg:grid-cols-2">
      <ShortList
        title={t("common.nav.quotes")}
        items={quotes}
        row={rows.withStatus}
        all={`/quotes?account=${accountId}`}
        empty={t("accounts.noQuotes")}
      />
      <ShortList
        title={t("common.nav.designs")}
        items={designs}
        row={rows.design}
        all={`/designs?account=${accountId}`}
        empty={t("accounts.noDesigns")}
      />
    </div>
  );
}
