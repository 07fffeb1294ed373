import type { ReactNode } from "react";
import { Input, Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import type { Option } from "@/components/ui/list";
import { listStaff } from "@/lib/desk/users/list-users";
import { getAbsence } from "@/lib/desk/users/stand-in";
import { pageWords } from "@/lib/entry/web/words";
import { isoDay } from "@/lib/formats/days";
import type { Staff } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";

export async function colleaguesOf(actor: Staff, id: string): Promise<Option[]> {
  const staff = await listStaff(actor);
  return staff
    .filter((one) => one.active && one.id !== id)
    .map(({ id: value, name: label }) => ({ value, label }));
}

export async function AwayCard({
  actor,
  id,
  action,
}: {
  actor: Staff;
  id: string;
  action: FormAction;
}): Promise<ReactNode> {
  const { t } = pageWords();
  const [{ standInId, awayUntil }, colleagues] = await Promise.all([
    getAbsence(actor, id),
    colleaguesOf(actor, id),
  ]);
  if (colleagues.length === 0) return null;
  return (
    <Card title={t("chasing.away.title")} lead={t("chasing.away.lead")}>
      <Form action={action} values={{ id }}>
        <Select
          name="standInId"
          label={t("chasing.away.standIn")}
          defaultValue={standInId ?? ""}
          options={[{ value: "", label: t("chasing.away.nobody") }, ...colleagues]}
        />
        <Input
          name="until"
          type="date"
          label={t("chasing.away.until")}
          hint={t("chasing.away.untilHint")}
          defaultValue={awayUntil ? isoDay(awayUntil) : ""}
        />
        <Submit variant="secondary">{t("chasing.away.save")}</Submit>
      </Form>
    </Card>
  );
}
