import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Input, TextArea } from "@/components/form/fields";
import { Badge } from "@/components/ui/badge";
import type { ShownLine } from "@/lib/desk/quotes/get-draft";
import { sameAmount } from "@/lib/desk/quotes/lines";
import { view, type View } from "@/lib/entry/web/view";
import { partAndBrand } from "@/lib/desk/documents/line-words";
import { ArticleChoices } from "./article-choices";
import { IntentButton } from "./intent";

/** Shared by the header, the drives and the lines. Under `xl` a line stacks, and shows its labels. */
export const lineGrid =
  "grid grid-cols-3 items-start gap-x-2 gap-y-1.5 px-4 xl:grid-cols-[9.5rem_minmax(0,1fr)_5rem_6.5rem_5.5rem_7.5rem_2rem]";
export const cellLabel = "[&>label]:text-xs [&>label]:text-muted xl:[&>label]:sr-only";
export const figureCell = `${cellLabel} [&>input]:text-right`;
/** Wording is seldom changed, so it looks like text until it is pointed at. */
export const quietText =
  "xl:[&_.control:not(:hover,:focus,[aria-invalid])]:border-transparent xl:[&_.control:not(:focus)]:bg-transparent";
export const removeCell = "col-start-3 row-start-1 justify-self-end xl:col-start-7 xl:pt-1";

function remarks(line: ShownLine, { t, f }: View): { text: string; warn: boolean }[] {
  const { update, listPrice, discountToApprove, margin } = line;
  const warnings = [
    update?.unitPrice &&
      t(update.discountPct === "0" ? "quotes.line.update" : "quotes.line.updateLess", {
        price: f.unitPrice(update.unitPrice),
        discount: f.percent(update.discountPct),
      }),
    update && update.code !== line.code && t("quotes.swap.nowListed", { code: update.code }),
    line.stock !== null &&
      line.stock < line.quantity &&
      t("quotes.swap.short", { stock: line.stock }),
    line.flangesUnsaid && t("quotes.swap.flanges"),
    discountToApprove && t("quotes.line.toApprove", { pct: f.percent(discountToApprove) }),
    margin?.amount.startsWith("-") && t("quotes.line.belowCost"),
  ].flatMap((text) => (text ? { text, warn: true } : []));
  if (!line.priceTyped || listPrice === null || sameAmount(listPrice, line.unitPrice)) {
    return warnings;
  }
  const typed = t("quotes.line.typed", { price: f.unitPrice(listPrice) });
  return [...warnings, { text: typed, warn: false }];
}

interface Props {
  line: ShownLine;
  fields: Record<string, string>;
}

export async function DraftLine({ line, fields }: Props): Promise<ReactNode> {
  const words = await view();
  const { t, f } = words;
  const name = line.code || line.description.slice(0, 60);
  const field = (
    column: "description" | "quantity" | "unitPrice" | "discountPct",
  ): { name: string; label: string; defaultValue: string | undefined } => ({
    name: `line.${line.id}.${column}`,
    label: t(`quotes.line.${column}`),
    defaultValue: fields[`line.${line.id}.${column}`],
  });
  const notes = remarks(line, words);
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
            {t(line.kind === "carriage" ? "quotes.carriage" : "quotes.line.free")}
          </span>
        )}
      </p>
      <TextArea
        {...field("description")}
        labelHidden
        rows={1}
        className={`col-span-3 xl:col-span-1 [&>textarea]:field-sizing-content [&>textarea]:max-h-40 [&>textarea]:resize-none ${quietText}`}
      />
      {line.kind === "part" ? (
        <p className="grid gap-1">
          <span className="text-xs font-medium text-muted xl:sr-only">
            {t("quotes.line.quantity")}
          </span>
          <span className="figure px-2.75 py-2">{f.number(line.quantity)}</span>
        </p>
      ) : (
        <Input {...field("quantity")} inputMode="numeric" className={figureCell} />
      )}
      <Input {...field("unitPrice")} inputMode="decimal" className={figureCell} />
      <Input {...field("discountPct")} inputMode="decimal" className={figureCell} />
      <p className={`figure col-span-3 xl:col-span-1 ${line.margin?.pct ? "" : "xl:py-2"}`}>
        {line.net === null ? (
          <Badge tone="bad">{t("quotes.line.noPrice")}</Badge>
        ) : (
          <span className="font-medium">{f.money(line.net)}</span>
        )}
        {line.margin?.pct && (
          <span className="block text-xs text-muted">
            {t("quotes.line.margin", { pct: f.percent(line.margin.pct, 1) })}
          </span>
        )}
      </p>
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
    </div>
  );
}
