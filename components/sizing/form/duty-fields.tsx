import type { ReactNode } from "react";
import { Checkbox, Fold, Select } from "@/components/form/fields";
import { familyOf, machineGroups, machines, takesBaseRating } from "@/lib/engine";
import { intlLocales } from "@/lib/formats/i18n/locales";
import {
  figureKinds,
  unitName,
  type FigureName,
  type flagNames,
  type Given,
} from "@/lib/desk/sizing/duty-words";
import type { Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { MeasureInput } from "./measure-input";

/** A form's fields as they were typed, and as they were understood. */
export interface Entry {
  typed: Query;
  given: Given;
}

interface FigureProps {
  entry: Entry;
  name: FigureName;
  hint?: ReactNode;
  placeholder?: string;
  className?: string;
}

export function FigureField({ entry, name, ...field }: FigureProps): ReactNode {
  const words = pageWords();
  const kind = figureKinds[name];

  return (
    <MeasureInput
      name={name}
      label={words.t(`sizing.fields.${name}`)}
      unit={unitName(words, name)}
      kind={kind === "pulley" ? "length" : kind}
      echoUnit={kind === "pulley" ? words.t("sizing.units.length") : unitName(words, name)}
      language={intlLocales[words.locale]}
      defaultValue={entry.typed[name]}
      understood={kind === "pulley" ? undefined : entry.given[name]}
      {...field}
    />
  );
}

export function FlagField(props: { entry: Entry; name: (typeof flagNames)[number] }): ReactNode {
  const { entry, name } = props;
  const { t } = pageWords();
  const checked = Boolean(entry.typed[name]);
  return <Checkbox name={name} label={t(`sizing.fields.${name}`)} checked={checked} />;
}

export function MachineField({ entry }: { entry: Entry }): ReactNode {
  const { t, locale } = pageWords();
  const groups = machineGroups.map((group) => ({
    label: t(`engine.machineGroups.${group}`),
    options: machines
      .filter((machine) => machine.group === group)
      .map(({ id }) => ({ value: id, label: t(`engine.machines.${id}`) }))
      .toSorted((a, b) => a.label.localeCompare(b.label, locale)),
  }));
  return (
    <Select
      name="machine"
      label={t("sizing.fields.machine")}
      defaultValue={entry.typed.machine}
      options={[{ value: "", label: t("sizing.choose") }, ...groups]}
    />
  );
}

interface ProfileProps {
  entry: Entry;
  profiles: readonly string[];
  /** The label of the empty choice. */
  none: string;
}

export function ProfileField({ entry, profiles, none }: ProfileProps): ReactNode {
  const { t } = pageWords();
  const groups = [...new Set(profiles.flatMap((profile) => familyOf(profile) ?? []))].map(
    (family) => ({
      label: t(`engine.families.${family}`),
      options: profiles
        .filter((profile) => familyOf(profile) === family)
        .map((profile) => ({
          value: profile,
          label: profile,
          reveals: takesBaseRating(profile) ? "rating" : undefined,
        })),
    }),
  );
  return (
    <Select
      name="profile"
      label={t("sizing.fields.profile")}
      defaultValue={entry.typed.profile}
      options={[{ value: "", label: none }, ...groups]}
    />
  );
}

/** Two fields side by side, whose boxes stay level when one label takes two lines. */
export function Pair({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-x-3 *:row-span-3 *:grid *:grid-cols-1 *:grid-rows-subgrid *:gap-0 [&_label]:self-end [&_label]:pb-1 [&_[id$=-notes]]:pt-1">
      {children}
    </div>
  );
}

interface FoldProps {
  entry: Entry;
  names: readonly string[];
  title: string;
  /** What applies, shown while the fold is closed. */
  values: string;
  children: ReactNode;
}

/** It starts open when it holds typed values that its summary cannot show, as in a faulty duty. */
export function DutyFold({ entry, names, title, values, children }: FoldProps): ReactNode {
  const summary = (
    <>
      <span className="text-ink">{title}</span>
      <span className="block pl-4 text-xs font-normal text-muted in-[details[open]]:hidden">
        {values}
      </span>
    </>
  );
  const open = !entry.given.motorKw && names.some((name) => entry.typed[name]);
  return (
    <Fold names={[...names]} summary={summary} open={open}>
      {children}
    </Fold>
  );
}

/** A form of a few plain fields over a stack of folds, with its button always in reach. */
export function FormPanel(props: {
  fields: ReactNode;
  folds: ReactNode;
  submit: ReactNode;
}): ReactNode {
  return (
    <div className="group/panel [&_:is(input,select,summary)]:scroll-mb-20 rounded-lg border border-line bg-white shadow-card">
      <div className="flex flex-col gap-3 p-4">{props.fields}</div>
      <div className="*:border-t *:border-line *:px-4 *:py-1 *:open:pb-4">{props.folds}</div>
      <div className="bottom-0 rounded-b-lg border-t border-line bg-white p-3 xl:sticky">
        {props.submit}
      </div>
    </div>
  );
}
