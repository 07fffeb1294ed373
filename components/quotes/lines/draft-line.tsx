import type { ReactNode } from "react";
import type { ShownLine } from "@/lib/desk/quotes/editor/get-draft";
import { pageWords } from "@/lib/entry/web/words";
import { partAndBrand } from "@/lib/desk/documents/line-words";
import { isWording } from "@/lib/desk/documents/quote-document";
import { lineField } from "@/lib/desk/quotes/lines/line-field";
import { ArticleChoices } from "./article-choices";
import { DraftOffer, type Offering } from "./draft-offer";
import { remarks } from "./line-remarks";
import { LineRow, type LineColumn } from "./line-row";

export interface LineProps {
  line: ShownLine;
  fields: Record<string, string>;
}

const kindNames = {
  carriage: "quotes.carriage",
  rebate: "quotes.rebate",
  heading: "quotes.line.heading",
  text: "quotes.line.text",
} as const;

export function DraftLine(props: LineProps & { offering: Offering }): ReactNode {
  const words = pageWords();
  const [{ line, fields, offering }, { t, f }] = [props, words];
  const { id, kind, code, margin } = line;
  const name = code || line.description.slice(0, 60);
  const value = (column: LineColumn): string | undefined => fields[lineField(id, column)];
  return (
    <LineRow
      id={id}
      kind={kind}
      code={code}
      counted={line.counted}
      name={name}
      detail={
        code
          ? partAndBrand(line)
          : t(kindNames[kind as keyof typeof kindNames] ?? "quotes.line.free")
      }
      wording={isWording(line)}
      wholeQuantity={Boolean(line.part)}
      values={{
        description: value("description"),
        quantity: value("quantity"),
        unitPrice: value("unitPrice"),
        discountPct: value("discountPct"),
      }}
      labels={{
        description: t("quotes.line.description"),
        quantity: t("quotes.line.quantity"),
        unitPrice: t(kind === "rebate" ? "quotes.line.amountOff" : "quotes.line.unitPrice"),
        discountPct: t("quotes.line.discountPct"),
        noPrice: t("quotes.line.noPrice"),
        remove: t("common.removeNamed", { name }),
      }}
      margin={margin?.pct ? t("quotes.line.margin", { pct: f.percent(margin.pct, 1) }) : undefined}
      notes={remarks(line, words)}
    >
      {line.choices.length > 0 && <ArticleChoices line={line} />}
      <DraftOffer
        of="line"
        id={id}
        name={name}
        choice={line.choice}
        movable={!line.driveId}
        {...offering}
      />
    </LineRow>
  );
}
