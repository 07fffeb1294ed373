import { Download } from "lucide";
import type { ReactNode } from "react";
import { QuoteStatusBadge } from "@/components/quotes/status-badge";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import type { GuestQuote } from "@/lib/desk/quotes/guests/guest-quote";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  offer: GuestQuote;
  pdf: string;
  children: ReactNode;
}

/** The distributor's name leads: their customer knows them, and not the portal. */
export function GuestHeader({ offer, pdf, children }: Props): ReactNode {
  const { t } = pageWords();
  const { seller, customer, number, revision, title } = offer.document;
  const name = t("replies.offer.title", { number: number ?? "", revision });
  return (
    <div className="border-t-4 border-b border-t-accent border-b-line bg-white print:hidden">
      <title>{`${name} · ${seller.name}`}</title>
      <div className="mx-auto grid max-w-6xl grid-cols-1 gap-4 px-4 py-5 sm:py-7">
        <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-4">
          <div className="grid min-w-0 grid-cols-1 gap-1">
            <p className="text-base font-semibold text-accent">{seller.name}</p>
            <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
              <h1 className="text-2xl font-semibold tracking-tight sm:text-3xl">{name}</h1>
              <QuoteStatusBadge status={offer.status} />
            </div>
            <p className="text-muted">
              {t("replies.offer.lead", {
                title,
                titled: String(Boolean(title)),
                customer: customer.name,
              })}
            </p>
          </div>
          <div className="flex flex-wrap gap-2">
            <a href="#quote" className="button button-secondary lg:hidden">
              {t("replies.offer.read")}
            </a>
            <ButtonLink href={pdf} file>
              <Icon of={Download} />
              {t("replies.offer.pdf")}
            </ButtonLink>
          </div>
        </div>
        {children}
      </div>
    </div>
  );
}
