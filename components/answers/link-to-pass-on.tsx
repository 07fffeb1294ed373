import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/form";
import { getLink } from "@/lib/desk/answers/manage-link";
import { view } from "@/lib/entry/web/view";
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
  const { t, f } = view();
  const link = await getLink(actor, id);
  if (!link) {
    return (
      <div className="grid justify-items-start gap-2">
        <p className="text-xs text-muted">{t("answers.link.none")}</p>
        <ActionButton action={renew} values={{ id }}>
          {t("answers.link.make")}
        </ActionButton>
      </div>
    );
  }
  const { url, expiresAt } = link;
  return (
    <div className="grid grid-cols-1 gap-2">
      <h3 className="font-medium">{t("answers.link.title")}</h3>
      {url && (
        <>
          <code className="rounded bg-canvas p-2 text-xs break-all select-all">{url}</code>
          <CopyButton text={url} label={t("answers.link.copy")} done={t("answers.link.copied")} />
        </>
      )}
      <p className="text-xs text-muted">
        {t(url ? "answers.link.explained" : "answers.link.hidden", {
          date: f.date(expiresAt),
        })}
      </p>
      <details key={url}>
        <summary className="w-fit py-1 font-medium text-accent">{t("answers.link.end")}</summary>
        <p className="py-2 text-xs text-muted">{t("answers.link.endText")}</p>
        <div className="flex flex-wrap items-end gap-2">
          <ActionButton action={renew} values={{ id }}>
            {t("answers.link.replace")}
          </ActionButton>
          <ActionButton action={revoke} values={{ id }}>
            {t("answers.link.revoke")}
          </ActionButton>
        </div>
      </details>
    </div>
  );
}
