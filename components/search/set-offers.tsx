import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import type { SetOffer } from "@/lib/desk/search/set-offers";
import { pageWords } from "@/lib/entry/web/words";
import { stockText } from "./stock-text";
import { toQuoteFormId } from "./to-quote";

interface Props {
  offers: SetOffer[];
  count: number;
  /** Its first button is the page's main action. */
  primary?: boolean;
}

function OfferRow({
  offer,
  count,
  primary,
}: Omit<Props, "offers"> & { offer: SetOffer }): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const { article, price, inStock, internal } = offer;
  const look = inStock === null ? "" : inStock ? "text-good" : "text-warn";
  const verb = t(internal ? "search.set.quote" : "search.set.order", { count });
  return (
    <div className="flex items-center gap-3">
      <div className="min-w-0 flex-1">
        <p className={`font-medium ${look}`}>{stockText(offer, words)}</p>
        <p className="text-xs text-muted">{article?.brand}</p>
      </div>
      <div className="figure">
        <p className="font-semibold">{price ? f.money(price.set) : t("search.noPrice")}</p>
        {price && count > 1 && (
          <p className="text-xs text-muted">
            {t("search.set.each", { price: f.unitPrice(price.each) })}
          </p>
        )}
      </div>
      {article && (
        <button
          form={toQuoteFormId}
          name="articleId"
          value={article.id}
          aria-label={t("sizing.labelled", {
            label: verb,
            value: `${article.code} ${article.brand}`.trim(),
          })}
          className={`${buttonClass(primary ? "primary" : "secondary")} min-h-11 min-w-24 shrink-0 stale:hidden`}
        >
          {verb}
        </button>
      )}
    </div>
  );
}

/** A set of belts: whether it can be had, its price, and the button that posts the page's `ToQuoteForm`. */
export function SetOffers({ offers, count, primary }: Props): ReactNode {
  const { t } = pageWords();
  if (offers.length === 0) return <p className="text-muted">{t("search.set.unlisted")}</p>;
  return (
    <div className="grid gap-2">
      {offers.map((offer, index) => (
        <OfferRow key={index} offer={offer} count={count} primary={primary && index === 0} />
      ))}
    </div>
  );
}
