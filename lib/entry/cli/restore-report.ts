import type { Restored } from "@/lib/platform/database/backup/restore";
import type { WentBack } from "@/lib/platform/database/backup/went-back";
import type { Translate } from "@/lib/formats/i18n/translator";

const namesShown = 50;

/** What whoever restored has now to look at, one matter a line. */
export function restoreReport(t: Translate, restored: Restored): string[] {
  const { wentBack, endedInvitations, endedQuoteLinks, heldMail, unreadable } = restored;
  const lists = Object.entries(wentBack ?? {}).map(([kind, all]) => {
    const names = all.slice(0, namesShown).join(", ");
    const more = Math.max(0, all.length - namesShown);
    const what = t(`operations.wentBack.${kind as keyof WentBack}`);
    return t("operations.wentBack.list", { what, names, more });
  });
  return [
    ...lists,
    ...unreadable.map((table) => t("operations.wentBack.unreadable", { table })),
    ...(!wentBack || unreadable.length > 0 ? [t("operations.wentBack.unknown")] : []),
    ...(endedInvitations
      ? [t("operations.wentBack.invitations", { count: endedInvitations })]
      : []),
    ...(endedQuoteLinks ? [t("replies.restored", { count: endedQuoteLinks })] : []),
    ...(heldMail ? [t("operations.wentBack.mail", { count: heldMail })] : []),
  ];
}
