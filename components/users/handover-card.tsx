import type { ReactNode } from "react";
import { Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { getWorkload } from "@/lib/desk/quotes/chasing/hand-over";
import { pageWords } from "@/lib/entry/web/words";
import type { Manager } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { colleaguesOf } from "./away-card";

export async function HandoverCard({
  actor,
  id,
  action,
}: {
  actor: Manager;
  id: string;
  action: FormAction;
}): Promise<ReactNode> {
  const { t } = pageWords();
  const [workload, colleagues] = await Promise.all([
    getWorkload(actor, id),
    colleaguesOf(actor, id),
  ]);
  if (colleagues.length === 0) return null;
  return (
    <Card title={t("chasing.handover.title")} lead={t("chasing.handover.lead", { ...workload })}>
      <Form action={action} values={{ id }}>
        <Select
          name="to"
          label={t("chasing.handover.to")}
          options={[{ value: "", label: t("chasing.choose") }, ...colleagues]}
        />
        <Submit variant="secondary">{t("chasing.handover.submit")}</Submit>
      </Form>
    </Card>
  );
}
