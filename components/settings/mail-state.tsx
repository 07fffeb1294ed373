import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { MailState } from "@/lib/desk/mail/outbox";
import { pageWords } from "@/lib/entry/web/words";

const tones = { queued: "warn", sent: "good", failed: "bad", cancelled: "neutral" } as const;

export function MailBadge({ mail }: { mail: MailState }): ReactNode {
  const { t } = pageWords();
  return <Badge tone={tones[mail.status]}>{t(`mail.statuses.${mail.status}`)}</Badge>;
}

/** Why a mail has not left, and when it will be tried again. */
export function MailReason({ mail }: { mail: MailState }): ReactNode {
  const { t, f } = pageWords();
  const { status, cause, attempts, lastError, retryAt } = mail;
  const reason = cause
    ? t(`mail.causes.${cause}`)
    : lastError &&
      t(status === "sent" ? "letter.someRefused" : "mail.lastError", { attempts, lastError });
  if (!reason) return null;
  return (
    <div className="mt-1 text-xs wrap-anywhere text-muted">
      <p className={status === "cancelled" ? undefined : "text-bad"}>{reason}</p>
      {status === "queued" && retryAt && <p>{t("mail.retryAt", { time: f.dateTime(retryAt) })}</p>}
    </div>
  );
}
