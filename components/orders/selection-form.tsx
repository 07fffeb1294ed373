import type { ReactNode } from "react";
import { AccountField } from "@/components/accounts/account-field";
import { Input, Select } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { Card } from "@/components/ui/card";
import type { Manager } from "@/lib/platform/auth/actor";
import { groupings, sources } from "@/lib/desk/orders/selection";
import { listStaff } from "@/lib/desk/users/list-users";
import type { Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  actor: Manager;
  query: Query;
  fieldErrors: Record<string, string>;
}

/** Its state is the address, so a selection used every week can be a bookmark. */
export async function SelectionForm({ actor, query, fieldErrors }: Props): Promise<ReactNode> {
  const { t } = pageWords();
  const staff = await listStaff(actor);
  return (
    <Card>
      <form
        action="/orders"
        aria-label={t("orders.selection")}
        className="grid grid-cols-2 items-start gap-4 xl:grid-cols-4"
      >
        <FormStateContext value={{ fieldErrors }}>
          <Select
            name="source"
            className="max-sm:col-span-2"
            label={t("orders.what")}
            defaultValue={query.source ?? "waiting"}
            options={sources.map((value) => ({ value, label: t(`orders.source.${value}`) }))}
          />
          <Select
            name="grouping"
            className="max-sm:col-span-2"
            label={t("orders.how")}
            defaultValue={query.grouping ?? "lines"}
            options={groupings.map((value) => ({ value, label: t(`orders.grouping.${value}`) }))}
          />
          <AccountField
            existingOnly
            className="max-sm:col-span-2"
            actor={actor}
            defaultValue={query.account}
          />
          <Select
            name="salesperson"
            className="max-sm:col-span-2"
            label={t("common.salesperson")}
            defaultValue={query.salesperson}
            options={[
              { value: "", label: t("common.allSalespeople") },
              ...staff.map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
          <Input name="from" type="date" label={t("orders.from")} defaultValue={query.from} />
          <Input name="to" type="date" label={t("orders.to")} defaultValue={query.to} />
        </FormStateContext>
        <button className="button button-secondary w-fit max-xl:col-span-2 xl:mt-6">
          {t("orders.show")}
        </button>
      </form>
    </Card>
  );
}
