"use client";

import { useContext, useState, type ComponentProps, type ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { readQuantity, type QuantityKind } from "@/lib/formats/input/units";

type Props = ComponentProps<typeof Input> & {
  kind: QuantityKind;
  /** The unit that a typed one is converted to. */
  echoUnit: string;
  /** A tag for `Intl`. */
  language: string;
  /** The server's reading of `defaultValue`, which also settles `1,450`. */
  understood?: number;
};

/** Digits with at most two decimals read one way only, and need no echo. */
const PLAIN = /^\s*\d*([.,]\d{0,2})?\s*$/;

/** A figure with any usual unit. What is understood is shown back under it. */
export function MeasureInput({ kind, echoUnit, language, understood, ...field }: Props): ReactNode {
  const { values: refused } = useContext(FormStateContext);
  const [typed, setTyped] = useState<string>();
  const edited = typed ?? refused?.[field.name];
  const text = edited ?? field.defaultValue ?? "";
  const reading = readQuantity(text, kind);
  const live = reading.ok ? reading.value.amount : undefined;
  const amount = edited === undefined ? (understood ?? live) : live;
  const echo = amount !== undefined && !PLAIN.test(text) && (
    <p className="font-medium text-accent">
      = {amount.toLocaleString(language, { maximumSignificantDigits: 5 })} {echoUnit}
    </p>
  );
  return (
    <Input
      {...field}
      unit={/^[\d\s.,]*$/.test(text) ? field.unit : undefined}
      onInput={(event) => setTyped(event.currentTarget.value)}
      hint={
        echo || field.hint ? (
          <>
            {echo}
            {field.hint}
          </>
        ) : undefined
      }
    />
  );
}
