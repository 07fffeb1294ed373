import { Check } from "lucide";
import type { ReactNode } from "react";
import { Input, TextArea } from "@/components/form/fields";
import { useEditor } from "@/components/quotes/state/editor-context";
import type { ShownLine } from "@/components/quotes/state/editor-state";
import { IntentButton } from "@/components/quotes/state/intent";
import { Badge } from "@/components/ui/badge";
import { Icon } from "@/components/ui/icon";
import { isWording } from "@/lib/desk/documents/quote-document";
import { lineField } from "@/lib/desk/quotes/lines/line-field";
import { blockOf, canBeFee, lineName } from "@/lib/desk/quotes/lines/lines";
import { marginOf } from "@/lib/desk/quotes/lines/margin";
import { choicesFor } from "@/lib/desk/quotes/lines/options";
import { given } from "@/lib/formats/paper/paper";
import { Amount } from "./amount";
import { ArticleChoices } from "./article-choices";
import { figureCell, nameCell, netCell, quietText, rowGrid } from "./grid";
import { Grip } from "./grip";
import { LineNotes, SupplyNote } from "./line-notes";
import { RowMenu } from "./row-menu";

interface Props {
  line: ShownLine;
}

function Name({ line }: Props): ReactNode {
  const { t } = useEditor();
  const { id, kind, code, part, brand, pick } = line;
  const looks =
    kind === "heading" ? "text-base font-semibold" : code ? "text-[0.8125rem] text-muted" : "";
  return (
    <div className={`${nameCell} ${isWording(line) ? "@2xl:col-span-5" : ""}`}>
      <p className="flex flex-wrap items-baseline gap-x-2">
        {code && <span className="code font-semibold whitespace-normal">{part || code}</span>}{" "}
        <span className="text-xs text-muted">
          {given([
            brand,
            part && part !== code && code,
            (!code || kind === "fee") && t(`editor.kinds.${kind as "free"}`),
          ]).join(" · ")}
        </span>{" "}
        {pick && <Badge tone="accent">{pick}</Badge>} <SupplyNote supply={line.supply} />
      </p>
      <TextArea
        name={lineField(id, "description")}
        label={t("editor.line.description")}
        placeholder={t("editor.line.description")}
        labelHidden
        rows={1}
        className={`${quietText} ${looks}`}
      />
    </div>
  );
}

function Figures({ line }: Props): ReactNode {
  const { t, f, amounts, draft } = useEditor();
  const { id, kind } = line;
  const quantity = amounts?.quantities[id];
  const margin =
    quantity === undefined
      ? null
      : marginOf([{ ...line, quantity, net: amounts?.nets[id] ?? null }]);
  const toApprove = draft.approval?.lineIds.includes(id);
  const input = (column: "quantity" | "unitPrice" | "discountPct", look = ""): ReactNode => (
    <Input
      name={lineField(id, column)}
      label={t(kind === "rebate" ? "editor.line.amountOff" : `editor.line.${column}`)}
      // A unit needs letters, which a keypad lacks.
      inputMode={column === "quantity" && !line.part ? "text" : "decimal"}
      className={`${figureCell} ${look}`}
    />
  );
  const warn = "[&_input]:border-warn [&_input]:bg-warn-soft/60";
  return (
    <>
      {kind === "part" ? (
        <p className="figure self-end px-2.25 py-1.5 @2xl:self-start @2xl:pt-2.5">
          <span className="sr-only">{t("editor.line.quantity")} </span>
          {quantity === undefined ? "…" : f.number(quantity)}
        </p>
      ) : (
        kind !== "rebate" && input("quantity", line.quantityAssumed ? warn : "")
      )}
      {input("unitPrice", "col-start-2 @2xl:col-start-3")}
      {kind !== "rebate" && kind !== "fee" && input("discountPct", toApprove ? warn : "")}
      <p className={`${netCell} ${margin?.pct ? "" : "pb-1.5 @2xl:pt-2.5"}`}>
        <span className={line.counted ? "font-medium" : "text-muted italic"}>
          <Amount of={id} none={t("editor.line.noPrice")} />
        </span>
        {margin?.pct && (
          <span
            className={`block text-xs ${margin.amount.startsWith("-") ? "font-medium text-bad" : "text-muted"}`}
          >
            {t("editor.line.margin", { pct: f.percent(margin.pct, 1) })}
          </span>
        )}
      </p>
    </>
  );
}

export function LineRow({ line }: Props): ReactNode {
  const { t } = useEditor();
  const { id, kind, driveId } = line;
  const name = lineName(line) || t(`editor.kinds.${kind as "free"}`);
  return (
    <div
      id={`row-${id}`}
      role="group"
      aria-label={name}
      data-block={blockOf(line)}
      className={rowGrid}
    >
      {!driveId && <Grip id={id} />}
      <Name line={line} />
      {!isWording(line) && <Figures line={line} />}
      <RowMenu
        id={id}
        name={name}
        choice={line.choice}
        allowed={(choices) => choicesFor(line, choices)}
        movable={!driveId}
        actions={
          canBeFee(line) && (
            <IntentButton
              intent="toggleFee"
              target={id}
              variant="menu"
              aria-pressed={kind === "fee"}
            >
              <Icon of={Check} className={kind === "fee" ? "" : "invisible"} />
              {t("editor.menu.fee")}
            </IntentButton>
          )
        }
        articles={line.part && <ArticleChoices line={line} />}
      />
      <LineNotes line={line} />
    </div>
  );
}
