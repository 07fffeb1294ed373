import type { ReactNode } from "react";

interface Group {
  legend: string;
  /** Absent for the options. */
  choice?: number;
  indexes: number[];
}

export interface PickProps {
  picks: { label: string; name: string; amount: string }[];
  groups: Group[];
}

export const pickName = ({ choice }: Group, index: number): string =>
  choice === undefined ? `pick.option${index}` : `pick.choice${choice}`;

/** Radio buttons for alternatives and boxes for options. `start` are those ticked at first. */
export function PickGroups({ picks, groups, start }: PickProps & { start: number[] }): ReactNode {
  return groups.map((group) => (
    <fieldset key={group.legend} className="grid min-w-0 grid-cols-1 gap-1.5">
      <legend className="pb-1 font-medium">{group.legend}</legend>
      {group.indexes.map((index) => (
        <label
          key={index}
          className="flex items-start gap-2 rounded-md border border-line p-2 has-checked:border-accent has-checked:bg-accent-soft"
        >
          <input
            type={group.choice === undefined ? "checkbox" : "radio"}
            name={pickName(group, index)}
            value={index}
            defaultChecked={start.includes(index)}
            className="mt-0.5 size-4 shrink-0 accent-accent"
          />
          <span className="min-w-0 grow wrap-anywhere">
            <span className="flex flex-wrap justify-between gap-x-2 font-medium">
              {picks[index]!.label} <span className="figure">{picks[index]!.amount}</span>
            </span>{" "}
            <span className="text-xs">{picks[index]!.name}</span>
          </span>
        </label>
      ))}
    </fieldset>
  ));
}
