import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { MachineView } from "@/lib/desk/machines/get-machine";
import { pageWords } from "@/lib/entry/web/words";
import { isoDay } from "@/lib/formats/days";
import type { FormAction } from "@/lib/platform/forms/state";
import { ChangedButton } from "./changed-button";

const shown = 100;

export function LogCard({
  view,
  add,
  remove,
}: {
  view: MachineView;
  add: FormAction;
  remove: FormAction;
}): ReactNode {
  const { t, f } = pageWords();
  const { machine, log, outlook, today } = view;
  const { id, intervalMonths } = machine;
  const { dueOn, basis } = outlook;
  const lead =
    dueOn && basis
      ? t(`machines.due.${basis}`, { day: f.day(dueOn), months: intervalMonths ?? 0 })
      : t("machines.due.unknown");
  return (
    <Card title={t("machines.log.title")} lead={lead}>
      <ChangedButton
        done={log.some(({ kind, day }) => kind === "changed" && isoDay(day) === today)}
        values={{ id }}
        action={add}
      />
      <Form action={add} values={{ id, dated: "on" }} summary={t("machines.log.earlier")}>
        <Input name="day" type="date" label={t("common.date")} />
        <Submit variant="secondary">{t("machines.log.add")}</Submit>
      </Form>
      <ol className="grid grid-cols-1 gap-3 empty:hidden">
        {log.slice(0, shown).map(({ id, kind, day, name, detail, quoteId, quote }) => (
          <li key={id} className="flex items-start justify-between gap-2">
            <div className="min-w-0 wrap-anywhere">
              <p className="font-medium">
                {t(`machines.log.event.${kind}`)}{" "}
                {quote && (
                  <Link href={`/quotes/${quoteId}`} className="link">
                    {quote.number}
                  </Link>
                )}
              </p>
              {detail && <p>{detail}</p>}
              <p className="text-xs text-muted">{`${name || t("machines.log.fromLabel")} · ${f.day(isoDay(day))}`}</p>
            </div>
            {kind === "changed" && (
              <ActionButton
                action={remove}
                values={{ eventId: id }}
                variant="quiet"
                label={`${t("attachments.remove")} · ${f.day(isoDay(day))}`}
              >
                {t("attachments.remove")}
              </ActionButton>
            )}
          </li>
        ))}
      </ol>
    </Card>
  );
}
