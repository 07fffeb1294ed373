"use client";

import { useContext, useState, type ReactNode } from "react";
import { Fold, Input } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { useHydrated } from "@/components/form/use-hydrated";
import { Notice } from "@/components/ui/notice";
import {
  selectionOf,
  shortfallsOf,
  type Counts,
  type OrderItem,
} from "@/lib/desk/documents/order-items";
import { orderedLines, quantitiesOf, type Offered } from "@/lib/desk/documents/ordered";
import { formatter, type Regional } from "@/lib/formats/i18n/format";
import type { Locale } from "@/lib/formats/i18n/locales";
import { readTypedDecimal } from "@/lib/formats/input/typed-number";
import { splitUnit } from "@/lib/formats/money/quantity";
import { pickName, PickGroups, type PickProps } from "./pick-groups";

interface Props extends PickProps {
  quote: Offered;
  /** Empty when only the whole order can be taken. */
  items: (OrderItem & { hint: string })[];
  words: Record<"total" | "inPart" | "inPartLead" | "short", string>;
  regional: Regional & { locale: Locale };
}

interface Typed {
  choices: number[];
  /** Null while one of them is not a number. */
  counts: Counts | null;
}

function readTyped(within: HTMLElement, locale: Locale): Typed {
  const choices = [...within.querySelectorAll<HTMLInputElement>(":checked")].map(({ value }) =>
    Number(value),
  );
  const counts: Counts = {};
  for (const { name, value } of within.querySelectorAll<HTMLInputElement>("[name^='count.']")) {
    const read = readTypedDecimal(splitUnit(value).figure, locale);
    if (!read.ok || Number(read.value) < 0) return { choices, counts: null };
    counts[Number(name.split(".")[1])] = Number(read.value);
  }
  return { choices, counts };
}

function Boxes({
  quote,
  items,
  words,
  regional,
  picks,
  groups,
  start,
}: Props & { start: number[] }): ReactNode {
  const [typed, setTyped] = useState<Typed>({ choices: start, counts: {} });
  const f = formatter(regional.locale, regional);
  const { values } = useContext(FormStateContext);
  const reopened = items.some(
    ({ key, quantity }) => (values?.[`count.${key}`] ?? f.input(quantity)) !== f.input(quantity),
  );
  const scripted = useHydrated();
  const selection = typed.counts && selectionOf(quote, items, typed.choices, typed.counts);
  const offered = quantitiesOf(quote, { choices: typed.choices, quantities: [] });
  const changed = !selection || selection.quantities.length > 0;
  const follow = (within: HTMLElement | null): void => {
    const now = within && readTyped(within, regional.locale);
    if (now && JSON.stringify(now) !== JSON.stringify(typed)) setTyped(now);
  };
  return (
    // Something may have been ticked or typed before the script arrived.
    <div
      className="grid grid-cols-1 gap-3"
      ref={follow}
      onChange={(event) => follow(event.currentTarget)}
    >
      <PickGroups {...{ picks, groups, start }} />
      {items.length > 0 && (
        <Fold
          summary={words.inPart}
          names={[...items.map(({ key }) => `count.${key}`), "honour"]}
          open={reopened}
        >
          <p className="-mt-2 text-xs text-muted">{words.inPartLead}</p>
          {items.map(({ key, name, quantity, unit, hint }) => (
            <div key={key} hidden={scripted && offered[key] === 0} className="-mt-1">
              <Input
                name={`count.${key}`}
                label={name}
                unit={unit || undefined}
                hint={hint || undefined}
                inputMode={unit ? "decimal" : "numeric"}
                defaultValue={f.input(quantity)}
                className="grid! grid-cols-[minmax(0,1fr)_5.5rem] gap-x-3 gap-y-0! wrap-anywhere [&_input]:text-right [&_input:has(+span)]:pr-8 [&>div:first-of-type]:row-span-2 [&>div:first-of-type]:self-start"
              />
            </div>
          ))}
        </Fold>
      )}
      {scripted && (picks.length > 0 || changed) && (
        <div aria-live="polite" className="grid grid-cols-1 gap-2">
          <p className="flex flex-wrap items-baseline justify-between gap-x-2">
            <span className="text-muted">{words.total}</span>{" "}
            <span className="figure text-lg font-semibold">
              {selection ? f.money(orderedLines(quote, selection).totals.net) : "…"}
            </span>
          </p>
          {selection && shortfallsOf(quote, selection) && (
            <Notice tone="warn">{words.short}</Notice>
          )}
        </div>
      )}
    </div>
  );
}

/** The choices and quantities of an order, and their total. A refused form keeps them. */
export function OrderBoxes(props: Props): ReactNode {
  const { answerId, values } = useContext(FormStateContext);
  const start = props.groups.flatMap((group) =>
    group.indexes.filter((index, rank) =>
      values
        ? values[pickName(group, index)] === String(index)
        : group.choice !== undefined && rank === 0,
    ),
  );
  return <Boxes key={answerId} {...props} start={start} />;
}
