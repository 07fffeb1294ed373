import { Mail } from "lucide";
import type { ReactNode } from "react";
import { MailBadge, MailReason } from "@/components/settings/mail-state";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { letterBody } from "@/lib/desk/quotes/base/letter-body";
import { getLetterText } from "@/lib/desk/quotes/queries/get-letter";
import type { Internals } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import { given } from "@/lib/formats/paper/paper";
import type { Staff } from "@/lib/platform/auth/actor";
import { CopyButton } from "./copy-button";
import type { SentProps } from "@/components/quotes/answer/sent-props";

interface Props extends SentProps {
  actor: Staff;
  mails: Internals["mails"];
  /** The link to pass on. */
  children: ReactNode;
}

/** How a quote reached the customer, or how to get it there. For staff only. */
export async function Delivery({
  actor,
  quote,
  document,
  mails,
  children,
}: Props): Promise<ReactNode> {
  const open = quote.status === "sent";
  const { t, f } = pageWords();
  const toCopy = open && !canMail() && (await getLetterText(actor, quote.id, document));
  return (
    <Card title={t("quotes.delivery.title")}>
      {open && mails.length === 0 && (
        <p className="text-muted">
          {t(canMail() ? "quotes.delivery.notMailed" : "quotes.delivery.noServer")}
        </p>
      )}
      {mails.map((one) => (
        <div key={one.id}>
          <p className="flex items-start justify-between gap-2">
            <span className="min-w-0 wrap-anywhere">
              {given([one.recipient, one.cc]).join(", ")}
            </span>
            <MailBadge mail={one} />
          </p>
          <p className="text-xs text-muted">
            {given([
              one.confirms && t("replies.confirmation.title"),
              one.reminds && t("chasing.reminder.name"),
              one.sentAt && f.dateTime(one.sentAt),
            ]).join(" · ")}
          </p>
          <MailReason mail={one} />
        </div>
      ))}
      {open && (
        <div className="grid grid-cols-1 gap-2">
          {toCopy && (
            <CopyButton
              text={letterBody(toCopy.around)}
              label={t("letter.copy")}
              done={t("replies.link.copied")}
            />
          )}
          <ButtonLink href={`/quotes/${quote.id}/send`}>
            <Icon of={Mail} />
            {t(toCopy ? "letter.open" : mails.length > 0 ? "letter.again" : "letter.write")}
          </ButtonLink>
        </div>
      )}
      {children}
    </Card>
  );
}
