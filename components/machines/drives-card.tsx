import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { beltSet, type Fitted } from "@/lib/desk/machines/calculation";
import { describeDrive } from "@/lib/desk/machines/fit-drives";
import type { MachineView } from "@/lib/desk/machines/get-machine";
import { loadText, partNames } from "@/lib/desk/savings/estimate-words";
import { typedValues } from "@/lib/desk/sizing/address";
import { dutyLine } from "@/lib/desk/sizing/duty-words";
import { pageWords } from "@/lib/entry/web/words";
import type { Formatter } from "@/lib/formats/i18n/format";
import { given } from "@/lib/formats/paper/paper";
import { href } from "@/lib/formats/url";
import type { FormAction } from "@/lib/platform/forms/state";

/** Check a drive, filled in with all that is known of this one. */
function checkHref({ machineId, beltCode, beltCount, calculation }: Fitted, f: Formatter): string {
  const known = calculation?.existing
    ? { ...typedValues(calculation.existing, f), from: "measured" }
    : { beltCode, beltCount };
  return href("/check", { ...known, for: machineId });
}

function DriveItem({
  fitted,
  view,
  change,
}: {
  fitted: Fitted;
  view: MachineView;
  change: FormAction;
}): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const { id, machineId, name, quantity, calculation } = fitted;
  const replacements = view.replacements.get(id) ?? [];
  const overloaded = (calculation?.drive.loadPct ?? 0) > 100;
  return (
    <li className="grid grid-cols-1 gap-2 border-b border-line pb-3">
      <div>
        <p className="flex flex-wrap items-center gap-x-3 font-mono font-medium">
          {describeDrive(fitted)}
          {calculation && (
            <Badge tone={overloaded ? "bad" : "neutral"}>
              {t("enquiries.load", { load: loadText(words, calculation.drive) })}
            </Badge>
          )}
        </p>
        <p className="text-xs text-muted">
          {given([
            name,
            quantity > 1 && t("machines.likeDrives", { count: quantity }),
            calculation
              ? calculation.existing && dutyLine(words, calculation.existing)
              : t("machines.beltsOnly"),
          ]).join(" · ")}
        </p>
      </div>
      {replacements.map(({ kind, drive }) => (
        <p key={kind} className="rounded-md bg-accent-soft px-3 py-2">
          {`${t(`savings.options.${kind}`)}, ${t("enquiries.load", { load: loadText(words, drive) })}`}
          <span className="block font-mono font-medium">{partNames(drive).join(" · ")}</span>
        </p>
      ))}
      <div className="flex flex-wrap items-center justify-between gap-2">
        <ButtonLink
          href={checkHref(fitted, f)}
          variant={replacements.length > 0 ? "primary" : "secondary"}
        >
          {t(calculation ? "machines.check" : "machines.describe")}
        </ButtonLink>
        <ActionButton
          action={change}
          values={{ id: machineId, offId: id }}
          variant="quiet"
          label={`${t("machines.takeOff")} · ${beltSet(fitted)}`}
        >
          {t("machines.takeOff")}
        </ActionButton>
      </div>
    </li>
  );
}

export function DrivesCard({ view, change }: { view: MachineView; change: FormAction }): ReactNode {
  const { t } = pageWords();
  const { id, drives } = view.machine;
  return (
    <Card title={t("machines.drives")}>
      <ul className="grid grid-cols-1 gap-3 empty:hidden">
        {drives.map((fitted) => (
          <DriveItem key={fitted.id} {...{ fitted, view, change }} />
        ))}
      </ul>
      <Form action={change} values={{ id }} summary={t("machines.addDrive")}>
        <Input name="belts" label={t("machines.beltsField")} hint={t("machines.beltsHint")} />
        <Input name="name" label={t("machines.driveName")} />
        <Submit variant="secondary">{t("ordering.list.add")}</Submit>
      </Form>
    </Card>
  );
}
