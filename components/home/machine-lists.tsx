import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/form";
import { MachineRow } from "@/components/machines/machine-row";
import type { MachinesToDo } from "@/lib/desk/home/to-do";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";
import { ShortList } from "./short-list";

interface Props {
  toDo: MachinesToDo;
  today: string;
  staff: boolean;
  requestBelts: FormAction;
}

export function MachineLists({ toDo, today, staff, requestBelts }: Props): ReactNode {
  const { t } = pageWords();
  const words = t(staff ? "machines.belts.quote" : "ordering.basket.ask");
  return (
    <>
      <ShortList
        title={t("machines.due.title")}
        items={toDo.due}
        all="/machines?show=due"
        row={(machine) => (
          <MachineRow
            key={machine.id}
            machine={{ ...machine, hungry: false }}
            {...{ today, staff }}
          >
            <ActionButton
              action={requestBelts}
              values={{ id: machine.id, all: "on" }}
              variant="quiet"
              label={`${words} · ${machine.tag}`}
            >
              {words}
            </ActionButton>
          </MachineRow>
        )}
      />
      <ShortList
        title={t("machines.hungry.title")}
        items={toDo.hungry}
        all="/machines?show=hungry"
        row={(machine) => <MachineRow key={machine.id} {...{ machine, today, staff }} />}
      />
    </>
  );
}
