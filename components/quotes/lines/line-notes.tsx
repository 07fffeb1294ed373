import type { ReactNode } from "react";
import { useEditor } from "@/components/quotes/state/editor-context";
import type { ShownLine } from "@/components/quotes/state/editor-state";
import type { Supply } from "@/lib/desk/quotes/lines/availability";
import { sameAmount } from "@/lib/desk/quotes/lines/lines";
import type { Words } from "@/lib/formats/i18n/words";
import { given } from "@/lib/formats/paper/paper";

const supplyLooks = {
  all: "text-good",
  some: "text-warn",
  none: "text-warn",
  unknown: "text-muted",
};

function supplyText({ inStock, stock, leadTimeDays: days, asOf }: Supply, { t, f }: Words): string {
  return given([
    stock !== null &&
      t("editor.supply.stock", { stock, short: String(inStock !== "all") }) +
        (asOf ? ` (${f.day(asOf)})` : ""),
    inStock !== "all" && days !== null && t("editor.supply.leadTime", { days }),
  ]).join(" · ");
}

export function SupplyNote({ supply }: { supply: Supply | undefined }): ReactNode {
  const words = useEditor();
  return (
    supply && (
      <span className={`text-xs ${supplyLooks[supply.inStock]}`}>{supplyText(supply, words)}</span>
    )
  );
}

/** What staff are told under a line, of that line alone. */
export function LineNotes({ line }: { line: ShownLine }): ReactNode {
  const { t, f, draft } = useEditor();
  const { update, listPrice } = line;
  const warnings = given([
    line.quantityAssumed && t("editor.line.assumed"),
    update?.unitPrice &&
      t(update.discountPct === "0" ? "editor.line.update" : "editor.line.updateLess", {
        price: f.unitPrice(update.unitPrice),
        discount: f.percent(update.discountPct),
      }),
    update && update.code !== line.code && t("editor.line.nowListed", { code: update.code }),
    line.otherBrand && t("editor.line.otherBrand", { text: line.asked }),
    line.flangesUnsaid && t("editor.line.flanges"),
  ]);
  const typed = line.priceTyped && listPrice !== null && !sameAmount(listPrice, line.unitPrice);
  const marked = draft.messages.some(({ pieces }) =>
    pieces.some(({ lineId }) => lineId === line.id),
  );
  const notes = given([
    typed && t("editor.line.typed", { price: f.unitPrice(listPrice) }),
    line.asked &&
      line.kind === "article" &&
      !marked &&
      !line.otherBrand &&
      t("editor.line.asked", { text: line.asked }),
  ]);
  if (warnings.length + notes.length === 0) return null;
  return (
    <p className="col-span-full flex flex-wrap gap-x-3 text-xs text-muted">
      {warnings.map((text) => (
        <span key={text} className="font-medium text-warn">
          {text}
        </span>
      ))}
      {notes.map((text) => (
        <span key={text}>{text}</span>
      ))}
    </p>
  );
}
