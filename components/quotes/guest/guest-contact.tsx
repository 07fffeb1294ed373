import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { GuestQuote } from "@/lib/desk/quotes/guests/guest-quote";
import { pageWords } from "@/lib/entry/web/words";

export function GuestContact({ offer }: { offer: GuestQuote }): ReactNode {
  const { t } = pageWords();
  const [salesperson, { seller }] = [offer.owner, offer.document];
  return (
    <div className="grid grid-cols-1 gap-4 print:hidden">
      <Card title={t("documents.quote.salesperson")}>
        <address className="grid grid-cols-1 justify-items-start not-italic">
          <strong className="font-semibold">{salesperson.name}</strong>
          <a href={`mailto:${salesperson.email}`} className="link py-1 wrap-anywhere">
            {salesperson.email}
          </a>
          {seller.phone}
        </address>
      </Card>
      <p className="px-1 text-xs text-muted">{t("replies.offer.private")}</p>
    </div>
  );
}
