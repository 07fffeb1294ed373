import type { ReactNode } from "react";
import { Input, TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import type { FullMachine } from "@/lib/desk/machines/find-machine";
import { labelPath } from "@/lib/desk/machines/open-label";
import { pageWords } from "@/lib/entry/web/words";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { PlaceFields } from "./place-fields";

interface Props {
  actor: Actor;
  machine: FullMachine;
  actions: Record<"submitMachine" | "revokeMachineLabel" | "removeMachine", FormAction>;
}

/** Its notes, and what is seldom changed. */
export function MachineDetails({ actor, machine, actions }: Props): ReactNode {
  const { t, f } = pageWords();
  const { id, accountId, site, tag, name, notes, intervalMonths } = machine;
  const confirmed = (step: "revoke" | "delete", action: FormAction): ReactNode => (
    <Form action={action} values={{ id }} summary={t(`machines.${step}.title`)}>
      <p className="text-muted">{t(`machines.${step}.text`)}</p>
      <Submit variant="secondary">{t(`machines.${step}.confirm`)}</Submit>
    </Form>
  );
  return (
    <Card>
      {notes && <p className="whitespace-pre-line wrap-anywhere">{notes}</p>}
      <div className="grid grid-cols-1 gap-1">
        <Form action={actions.submitMachine} values={{ id }} summary={t("machines.edit")}>
          <PlaceFields {...{ actor, accountId }} start={{ site: site.name, tag, name }} />
          <Input
            name="intervalMonths"
            label={t("machines.interval")}
            hint={t("machines.intervalHint")}
            inputMode="numeric"
            defaultValue={f.input(intervalMonths)}
          />
          <TextArea
            name="notes"
            label={t("machines.notes")}
            hint={t("machines.notesHint")}
            defaultValue={notes}
          />
          <Submit variant="secondary">{t("common.save")}</Submit>
        </Form>
        {confirmed("revoke", actions.revokeMachineLabel)}
        {confirmed("delete", actions.removeMachine)}
        <a href={labelPath(machine)} className="link w-fit py-1">
          {t("machines.label.preview")}
        </a>
      </div>
    </Card>
  );
}
