import type { ReactNode } from "react";
import { SetOffers } from "@/components/search/set-offers";
import { countedCode, ToQuoteForm } from "@/components/search/to-quote";
import { priceNote } from "@/components/sizing/save/purpose-header";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { setOffers } from "@/lib/desk/search/set-offers";
import type { Purpose } from "@/lib/desk/sizing-to-quote/purpose";
import type { Drive } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";
import { href } from "@/lib/formats/url";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  actor: Actor;
  purpose: Purpose;
  drive: Drive;
  book: PriceBook;
  addArticle: FormAction;
}

/** What a stopped machine needs first: the belts that it has now. */
export function SameBelts({ actor, purpose, drive, book, addArticle }: Props): ReactNode {
  const { t } = pageWords();
  const { code, count } = drive.belt;
  const offers = setOffers(actor, book, { code, count, brand: drive.brand });
  return (
    <Card title={t("savings.again")} lead={priceNote(t, actor, purpose)}>
      <div className="grid items-center gap-x-8 gap-y-2 sm:grid-cols-2">
        <p className="font-mono text-xl font-semibold tracking-tight">{countedCode(code, count)}</p>
        <SetOffers offers={offers} count={count} primary />
      </div>
      {(drive.loadPct ?? 0) > 100 && (
        <p className="font-medium text-bad">{t("savings.overloaded")}</p>
      )}
      {offers.length > 0 ? (
        <ToQuoteForm
          actor={actor}
          action={addArticle}
          quantity={count}
          accountId={purpose.account?.id}
        />
      ) : (
        <Link href={href("/search", { q: code })} className="link w-fit">
          {t("savings.nearLengths")}
        </Link>
      )}
    </Card>
  );
}
