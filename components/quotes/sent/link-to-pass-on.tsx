import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/form";
import { getLink } from "@/lib/desk/quotes/guests/manage-link";
import { pageWords } from "@/lib/entry/web/words";
import type { Staff } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { CopyButton } from "./copy-button";

interface Props {
  actor: Staff;
  id: string;
  renew: FormAction;
  revoke: FormAction;
}

export async function LinkToPassOn({ actor, id, renew, revoke }: Props): Promise<ReactNode> {
  const { t, f } = pageWords();
  const link = await getLink(actor, id);
  const button = (action: FormAction, label: "make" | "replace" | "revoke"): ReactNode => (
    <ActionButton action={action} values={{ id }}>
      {t(`replies.link.${label}`)}
    </ActionButton>
  );
  return (
    <details>
      <summary className="w-fit py-1 font-medium text-accent">{t("replies.link.title")}</summary>
      <div className="grid grid-cols-1 gap-2 pt-2">
        {link?.url && (
          <>
            <code className="rounded bg-canvas p-2 text-xs break-all select-all">{link.url}</code>
            <CopyButton
              text={link.url}
              label={t("replies.link.copy")}
              done={t("replies.link.copied")}
            />
          </>
        )}
        <p className="text-xs text-muted">
          {link
            ? `${t(link.url ? "replies.link.explained" : "replies.link.hidden", { date: f.date(link.expiresAt) })} ${t("replies.link.endText")}`
            : t("replies.link.none")}
        </p>
        <div className="flex flex-wrap items-end gap-2">
          {button(renew, link ? "replace" : "make")}
          {link && button(revoke, "revoke")}
        </div>
      </div>
    </details>
  );
}
