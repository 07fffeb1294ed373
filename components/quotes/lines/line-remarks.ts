import type { ShownLine } from "@/lib/desk/quotes/editor/get-draft";
import { sameAmount } from "@/lib/desk/quotes/lines/lines";
import type { Words } from "@/lib/formats/i18n/words";

/** What staff are told under a line. */
export function remarks(line: ShownLine, { t, f }: Words): { text: string; warn: boolean }[] {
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
  const typed = line.priceTyped && listPrice !== null && !sameAmount(listPrice, line.unitPrice);
  const notes = [
    typed && t("quotes.line.typed", { price: f.unitPrice(listPrice) }),
    line.asked && line.kind !== "text" && t("quotes.paste.asked", { text: line.asked }),
  ].flatMap((text) => (text ? { text, warn: false } : []));
  return [...warnings, ...notes];
}
