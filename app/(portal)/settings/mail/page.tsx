import { ActionButton } from "@/components/form/form";
import { MailBadge, MailReason } from "@/components/settings/mail-state";
import { SettingsHeader } from "@/components/settings/settings-header";
import { Empty } from "@/components/ui/empty";
import { List } from "@/components/ui/list";
import { Notice } from "@/components/ui/notice";
import { MailStatus } from "@/lib/platform/database/generated/enums";
import { countTurnedAway, listMail } from "@/lib/desk/mail/outbox";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { page } from "@/lib/entry/web/page";
import { oneOf } from "@/lib/formats/url";
import { dropMail, resendAllMail, resendMail } from "./actions";

const statuses = Object.values(MailStatus);

export default page("manager", async ({ actor, t, f, query }) => {
  const count = await countTurnedAway(actor);
  return (
    <>
      <SettingsHeader section="mail" />
      {!canMail() && <Notice>{t("mail.off")}</Notice>}
      {count > 1 && (
        <Notice tone="warn">
          <div className="flex flex-wrap items-start justify-between gap-2">
            {t("mail.turnedAway", { count })}
            <ActionButton action={resendAllMail}>{t("mail.retryAll")}</ActionButton>
          </div>
        </Notice>
      )}
      <List
        label={t("settings.tabs.mail")}
        path="/settings/mail"
        query={query}
        page={await listMail(actor, { ...query, status: oneOf(statuses, query.status) })}
        rowKey={(mail) => mail.id}
        filters={[
          {
            name: "status",
            label: t("common.status"),
            options: [
              { value: "", label: t("common.allStatuses") },
              ...statuses.map((value) => ({ value, label: t(`mail.statuses.${value}`) })),
            ],
          },
        ]}
        columns={[
          { header: t("common.date"), cell: (mail) => f.dateTime(mail.createdAt), secondary: true },
          {
            header: t("mail.recipient"),
            cell: (mail) => <span className="wrap-anywhere">{mail.recipient}</span>,
          },
          { header: t("mail.subject"), cell: (mail) => mail.subject, secondary: true },
          {
            header: t("common.status"),
            cell: (mail) => (
              <>
                <MailBadge mail={mail} />
                <MailReason mail={mail} />
              </>
            ),
          },
          {
            header: t("common.actions"),
            controls: true,
            cell: ({ id, status, attempts }) =>
              (status === "failed" || (status === "queued" && attempts > 0)) && (
                <div className="flex flex-wrap justify-end">
                  <ActionButton action={resendMail} values={{ id }} variant="quiet">
                    {t("mail.retry")}
                  </ActionButton>
                  <ActionButton action={dropMail} values={{ id }} variant="quiet">
                    {t("mail.cancel")}
                  </ActionButton>
                </div>
              ),
          },
        ]}
        empty={<Empty text={t("mail.empty")} />}
      />
    </>
  );
});
