"use client";

import { X } from "lucide";
import type { ReactNode } from "react";
import { Input, TextArea } from "@/components/form/fields";
import { Icon } from "@/components/ui/icon";
import type { ShownLine } from "@/lib/desk/quotes/editor/get-draft";
import { lineField } from "@/lib/desk/quotes/lines/line-field";
import { figureCell, lineGrid, quietText, removeCell } from "./draft-grid";
import { IntentButton } from "./intent";
import { Amount, Quantity } from "./live-amounts";

export type LineColumn = "description" | "quantity" | "unitPrice" | "discountPct";

interface Props extends Pick<ShownLine, "id" | "kind" | "code" | "counted"> {
  name: string;
  /** Under the code or, with no code, in its place. */
  detail: string;
  /** A heading or a text, which has no figures. */
  wording: boolean;
  wholeQuantity: boolean;
  values: Record<LineColumn, string | undefined>;
  labels: Record<LineColumn | "noPrice" | "remove", string>;
  margin: string | undefined;
  notes: { text: string; warn: boolean }[];
  children: ReactNode;
}

function fieldOf(
  { id, labels, values }: Props,
  column: LineColumn,
): { name: string; label: string; defaultValue: string | undefined } {
  return { name: lineField(id, column), label: labels[column], defaultValue: values[column] };
}

function Figures(props: Props): ReactNode {
  const { id, kind, counted, labels, margin } = props;
  const input = (column: LineColumn, more = {}): ReactNode => (
    <Input {...fieldOf(props, column)} inputMode="decimal" className={figureCell} {...more} />
  );
  return (
    <>
      {kind === "rebate" ? (
        input("unitPrice", { className: `${figureCell} xl:col-start-4` })
      ) : (
        <>
          {kind === "part" ? (
            <p className="grid gap-1">
              <span className="text-xs font-medium text-muted xl:sr-only">{labels.quantity}</span>
              <span className="figure px-2.75 py-2">
                <Quantity of={id} />
              </span>
            </p>
          ) : (
            // A unit needs letters, which a keypad lacks.
            input("quantity", { inputMode: props.wholeQuantity ? "numeric" : "text" })
          )}
          {input("unitPrice")}
          {input("discountPct")}
        </>
      )}
      <p className={`figure col-span-3 xl:col-span-1 xl:col-start-6 ${margin ? "" : "xl:py-2"}`}>
        <span className={counted ? "font-medium" : "text-muted italic"}>
          <Amount of={id} none={labels.noPrice} />
        </span>
        {margin && (
          <span className="block text-xs text-muted in-data-typed:invisible">{margin}</span>
        )}
      </p>
    </>
  );
}

export function LineRow(props: Props): ReactNode {
  const { id, kind, code, name, detail, wording, labels, notes, children } = props;
  return (
    <div role="group" aria-label={name} className={`${lineGrid} border-t border-line py-2`}>
      <p className="col-span-2 py-1 xl:col-span-1 xl:py-2">
        {code && <span className="code whitespace-normal">{code}</span>}
        <span className={code ? "block text-xs text-muted" : "text-muted"}>{detail}</span>
      </p>
      <TextArea
        {...fieldOf(props, "description")}
        labelHidden
        rows={1}
        className={`col-span-3 ${wording ? "xl:col-span-5" : "xl:col-span-1"} ${kind === "heading" ? "text-base font-semibold" : ""} [&>textarea]:field-sizing-content [&>textarea]:max-h-40 [&>textarea]:resize-none ${quietText}`}
      />
      {!wording && <Figures {...props} />}
      <div className={removeCell}>
        <IntentButton intent="removeLine" target={id} variant="quiet" label={labels.remove}>
          <Icon of={X} className="text-muted" />
        </IntentButton>
      </div>
      {notes.length > 0 && (
        <p className="col-span-full flex flex-wrap gap-x-3 text-xs xl:col-start-2 xl:-mt-2 xl:pl-2.75">
          {notes.map(({ text, warn }) => (
            <span key={text} className={warn ? "font-medium text-warn" : "text-muted"}>
              {text}
            </span>
          ))}
        </p>
      )}
      {children}
    </div>
  );
}
