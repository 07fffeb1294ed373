"use client";

import { useContext, useState, type ReactNode } from "react";
import { FormStateContext } from "@/components/form/live-form";
import { formatter, type Regional } from "@/lib/formats/i18n/format";
import type { Locale } from "@/lib/formats/i18n/locales";
import { sum } from "@/lib/formats/money/totals";
import { useHydrated } from "@/components/form/use-hydrated";

interface Group {
  legend: string;
  /** Absent for the options. */
  choice?: number;
  indexes: number[];
}

interface Props {
  picks: { label: string; name: string; net: string }[];
  groups: Group[];
  /** The amount of the lines that are there whatever is chosen. */
  included: string;
  totalLabel: string;
  regional: Regional & { locale: Locale };
}

const nameOf = ({ choice }: Group, index: number): string =>
  choice === undefined ? `pick.option${index}` : `pick.choice${choice}`;

function Boxes(props: Props & { start: number[] }): ReactNode {
  const { picks, groups, included, totalLabel, regional, start } = props;
  const [chosen, setChosen] = useState(start);
  const f = formatter(regional.locale, regional);
  const read = (within: HTMLElement): number[] =>
    [...within.querySelectorAll<HTMLInputElement>(":checked")].map(({ value }) => Number(value));
  return (
    <div
      className="grid grid-cols-1 gap-3"
      ref={(within) => {
        // A box may have been ticked before the script arrived.
        if (within && String(read(within)) !== String(chosen)) setChosen(read(within));
      }}
      onChange={(event) => setChosen(read(event.currentTarget))}
    >
      {groups.map((group) => (
        <fieldset key={group.legend} className="grid min-w-0 grid-cols-1 gap-1.5">
          <legend className="pb-1 font-medium">{group.legend}</legend>
          {group.indexes.map((index) => (
            <label
              key={index}
              className="flex items-start gap-2 rounded-md border border-line p-2 has-checked:border-accent has-checked:bg-accent-soft"
            >
              <input
                type={group.choice === undefined ? "checkbox" : "radio"}
                name={nameOf(group, index)}
                value={index}
                defaultChecked={start.includes(index)}
                className="mt-0.5 size-4 shrink-0 accent-accent"
              />
              <span className="min-w-0 grow wrap-anywhere">
                <span className="flex flex-wrap justify-between gap-x-2 font-medium">
                  {picks[index]!.label} <span className="figure">{f.money(picks[index]!.net)}</span>
                </span>{" "}
                <span className="text-xs">{picks[index]!.name}</span>
              </span>
            </label>
          ))}
        </fieldset>
      ))}
      {useHydrated() && (
        <p aria-live="polite" className="flex flex-wrap items-baseline justify-between gap-x-2">
          <span className="text-muted">{totalLabel}</span>{" "}
          <span className="figure text-lg font-semibold">
            {f.money(sum([included, ...chosen.map((index) => picks[index]!.net)]))}
          </span>
        </p>
      )}
    </div>
  );
}

/** Radio buttons for alternatives and boxes for options. A refused form keeps its ticks. */
export function ChoiceBoxes(props: Props): ReactNode {
  const { answerId, values } = useContext(FormStateContext);
  const start = props.groups.flatMap((group) =>
    group.indexes.filter((index, rank) =>
      values
        ? values[nameOf(group, index)] === String(index)
        : group.choice !== undefined && rank === 0,
    ),
  );
  return <Boxes key={answerId} {...props} start={start} />;
}
