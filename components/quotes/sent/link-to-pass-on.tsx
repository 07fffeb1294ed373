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
  if (!link) {
    return (
      <div className="grid justify-items-start gap-2">
        <p className="text-xs text-muted">{t("replies.link.none")}</p>
        <ActionButton action={renew} values={{ id }}>
          {t("replies.link.make")}
        </ActionButton>
      </div>
    );
  }
  const { url, expiresAt } = link;
  return (
    <div className="grid grid-cols-1 gap-2">
      <h3 className="font-medium">{t("replies.link.title")}</h3>
      {url && (
        <>
          <code className="rounded bg-canvas p-2 text-xs break-all select-all">{url}</code>
          <CopyButton text={url} label={t("replies.link.copy")} done={t("replies.link.copied")} />
        </>
      )}
      <p className="text-xs text-muted">
        {t(url ? "replies.link.explained" : "replies.link.hidden", {
          date: f.date(expiresAt),
        })}
      </p>
      <details key={url}>
        <summary className="w-fit py-1 font-medium text-accent">{t("replies.link.end")}</summary>
        <p className="py-2 text-xs text-muted">{t("replies.link.endText")}</p>
        <div className="flex flex-wrap items-end gap-2">
          <ActionButton action={renew} values={{ id }}>
            {t("replies.link.replace")}
          </ActionButton>
          <ActionButton action={revoke} values={{ id }}>
            {t("replies.link.revoke")}
          </ActionButton>
        </div>
      </details>
    </div>
  );
}
