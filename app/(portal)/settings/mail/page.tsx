import { ActionButton } from "@/components/form/form";
import { SettingsHeader } from "@/components/settings/settings-header";
import { Badge } from "@/components/ui/badge";
import { Empty } from "@/components/ui/empty";
import { List } from "@/components/ui/list";
import { Notice } from "@/components/ui/notice";
import { MailStatus } from "@/lib/platform/database/generated/enums";
import { listMail } from "@/lib/desk/mail/outbox";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { page } from "@/lib/entry/web/page";
import { oneOf } from "@/lib/formats/url";
import { resendMail } from "../actions";

const statuses = Object.values(MailStatus);
const tones = { queued: "warn", sent: "good", failed: "bad" } as const;

export default page("manager", async ({ actor, t, f, query }) => (
  <>
    <SettingsHeader section="mail" />
    {!canMail() && <Notice>{t("mail.off")}</Notice>}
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
        { header: t("mail.recipient"), cell: (mail) => mail.recipient },
        { header: t("mail.subject"), cell: (mail) => mail.subject },
        {
          header: t("common.status"),
          cell: ({ status, attempts, lastError }) => (
            <>
              <Badge tone={tones[status]}>{t(`mail.statuses.${status}`)}</Badge>
              {lastError && (
                <p className="mt-1 text-xs text-bad">
                  {t("mail.lastError", { attempts, lastError })}
                </p>
              )}
            </>
          ),
        },
        {
          header: t("common.actions"),
          controls: true,
          cell: ({ id, status }) =>
            status === "failed" && (
              <ActionButton action={resendMail} values={{ id }} variant="quiet">
                {t("mail.retry")}
              </ActionButton>
            ),
        },
      ]}
      empty={<Empty text={t("mail.empty")} />}
    />
  </>
));
