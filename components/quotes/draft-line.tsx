import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Input, TextArea } from "@/components/form/fields";
import type { ShownLine } from "@/lib/desk/quotes/get-draft";
import { view, type View } from "@/lib/entry/web/view";
import { partAndBrand } from "@/lib/desk/documents/line-words";
import { isWording } from "@/lib/desk/documents/quote-document";
import { ArticleChoices } from "./article-choices";
import { figureCell, lineGrid, quietText, removeCell } from "./draft-grid";
import { DraftOffer, type Offering } from "./draft-offer";
import { IntentButton } from "./intent";
import { remarks } from "./line-remarks";
import { Amount, Quantity } from "./live-amounts";

export interface LineProps {
  line: ShownLine;
  fields: Record<string, string>;
}

function fieldOf(
  { line, fields }: LineProps,
  column: "description" | "quantity" | "unitPrice" | "discountPct",
  { t }: View,
): { name: string; label: string; defaultValue: string | undefined } {
  const name = `line.${line.id}.${column}`;
  return { name, label: t(`quotes.line.${column}`), defaultValue: fields[name] };
}

function figures(props: LineProps, words: View): ReactNode {
  const [{ line }, { t, f }] = [props, words];
  const input = (column: "quantity" | "unitPrice" | "discountPct", more = {}): ReactNode => (
    <Input
      {...fieldOf(props, column, words)}
      inputMode="decimal"
      className={figureCell}
      {...more}
    />
  );
  return (
    <>
      {line.kind === "rebate" ? (
        input("unitPrice", {
          label: t("quotes.line.amountOff"),
          className: `${figureCell} xl:col-start-4`,
        })
      ) : (
        <>
          {line.kind === "part" ? (
            <p className="grid gap-1">
              <span className="text-xs font-medium text-muted xl:sr-only">
                {t("quotes.line.quantity")}
              </span>
              <span className="figure px-2.75 py-2">
                <Quantity of={line.id} />
              </span>
            </p>
          ) : (
            // A unit needs letters, which a keypad lacks.
            input("quantity", { inputMode: line.part ? "numeric" : "text" })
          )}
          {input("unitPrice")}
          {input("discountPct")}
        </>
      )}
      <p
        className={`figure col-span-3 xl:col-span-1 xl:col-start-6 ${line.margin?.pct ? "" : "xl:py-2"}`}
      >
        <span className={line.counted ? "font-medium" : "text-muted italic"}>
          <Amount of={line.id} none={t("quotes.line.noPrice")} />
        </span>
        {line.margin?.pct && (
          <span className="block text-xs text-muted in-data-typed:invisible">
            {t("quotes.line.margin", { pct: f.percent(line.margin.pct, 1) })}
          </span>
        )}
      </p>
    </>
  );
}

const kindNames = {
  carriage: "quotes.carriage",
  rebate: "quotes.rebate",
  heading: "quotes.line.heading",
  text: "quotes.line.text",
} as const;

export async function DraftLine(props: LineProps & { offering: Offering }): Promise<ReactNode> {
  const words = await view();
  const [{ line, offering }, { t }] = [props, words];
  const name = line.code || line.description.slice(0, 60);
  const notes = remarks(line, words);
  const wording = isWording(line);
  return (
    <div role="group" aria-label={name} className={`${lineGrid} border-t border-line py-2`}>
      <p className="col-span-2 py-1 xl:col-span-1 xl:py-2">
        {line.code ? (
          <>
            <span className="code whitespace-normal">{line.code}</span>
            <span className="block text-xs text-muted">{partAndBrand(line)}</span>
          </>
        ) : (
          <span className="text-muted">
            {t(kindNames[line.kind as keyof typeof kindNames] ?? "quotes.line.free")}
          </span>
        )}
      </p>
      <TextArea
        {...fieldOf(props, "description", words)}
        labelHidden
        rows={1}
        className={`col-span-3 ${wording ? "xl:col-span-5" : "xl:col-span-1"} ${line.kind === "heading" ? "text-base font-semibold" : ""} [&>textarea]:field-sizing-content [&>textarea]:max-h-40 [&>textarea]:resize-none ${quietText}`}
      />
      {!wording && figures(props, words)}
      <div className={removeCell}>
        <IntentButton
          intent="removeLine"
          target={line.id}
          variant="quiet"
          label={t("common.removeNamed", { name })}
        >
          <X aria-hidden className="text-muted" />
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
      {line.choices.length > 0 && <ArticleChoices line={line} />}
      <DraftOffer
        of="line"
        id={line.id}
        name={name}
        choice={line.choice}
        movable={!line.driveId}
        {...offering}
      />
    </div>
  );
}
