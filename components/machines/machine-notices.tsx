import type { ReactNode } from "react";
import { Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Notice } from "@/components/ui/notice";
import { dueRules } from "@/lib/desk/machine-log/due";
import { describeDrive } from "@/lib/desk/machines/fit-drives";
import type { MachineView } from "@/lib/desk/machines/get-machine";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";

/** A machine that eats belts, and each new drive that waits to be fitted. */
export function MachineNotices({
  view: { machine, hungry, awaited },
  confirm,
}: {
  view: MachineView;
  confirm: FormAction;
}): ReactNode {
  const { t } = pageWords();
  const options = machine.drives.map((drive) => ({ value: drive.id, label: describeDrive(drive) }));
  return (
    <>
      {hungry && <Notice tone="bad">{t("machines.hungry.text", dueRules)}</Notice>}
      {awaited.map(({ id, number, drive }) => (
        <Notice key={id} tone="warn">
          <Form
            action={confirm}
            values={{ id: machine.id, orderedId: id }}
            className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2"
          >
            <p className="min-w-0 flex-1 basis-72 self-center">
              {t("machines.awaited.text", { number, drive: describeDrive(drive) })}
            </p>
            {options.length > 1 && (
              <Select name="offId" label={t("machines.awaited.replaces")} options={options} />
            )}
            <Submit variant="secondary">{t("machines.awaited.confirm")}</Submit>
          </Form>
        </Notice>
      ))}
    </>
  );
}
