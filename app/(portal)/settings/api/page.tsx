import { Checkbox, Input } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { SettingsHeader } from "@/components/settings/settings-header";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Table } from "@/components/ui/table";
import { listKeys } from "@/lib/entry/api/keys";
import { apiLimits } from "@/lib/entry/api/limits";
import { config } from "@/lib/platform/config";
import { page } from "@/lib/entry/web/page";
import { issueApiKey, revokeApiKey } from "./actions";

const tones = { active: "good", suspended: "warn", revoked: "neutral" } as const;

function example(): string {
  return `curl ${config().appUrl}/api/v1/size \\
  -H "Authorization: Bearer $KEY" -H "Content-Type: application/json" \\
  -d '{"motorKw": 11, "driverRpm": 1450, "drivenRpm": 4100,
       "centreMm": 350, "machine": "fan-centrifugal"}'`;
}

export default page("manager", async ({ actor, t, f }) => (
  <>
    <SettingsHeader section="api" />
    <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_20rem]">
      <Card flush title={t("api.keys")} lead={t("api.keysLead")}>
        <Table
          label={t("api.keys")}
          rows={await listKeys(actor)}
          rowKey={(key) => key.id}
          empty={<Empty text={t("api.empty")} />}
          columns={[
            {
              header: t("common.name"),
              cell: ({ name, prefix, readsOrders }) => (
                <>
                  <p className="font-medium wrap-anywhere">{name}</p>
                  <p className="text-xs text-muted">
                    <span className="code">{prefix}…</span>
                    {` · ${t(readsOrders ? "api.withOrders" : "api.sizingOnly")}`}
                  </p>
                </>
              ),
            },
            { header: t("api.issuer"), cell: (key) => key.issuerName, secondary: true },
            {
              header: t("api.lastUsed"),
              cell: ({ lastUsedAt }) => (lastUsedAt ? f.dateTime(lastUsedAt) : t("api.never")),
              secondary: true,
            },
            {
              header: t("common.status"),
              cell: ({ state }) => <Badge tone={tones[state]}>{t(`api.state.${state}`)}</Badge>,
            },
            {
              header: t("common.actions"),
              controls: true,
              cell: ({ id, name, state }) =>
                state !== "revoked" && (
                  <ActionButton
                    action={revokeApiKey}
                    values={{ id }}
                    variant="danger"
                    label={t("api.revokeNamed", { name })}
                  >
                    {t("api.revoke")}
                  </ActionButton>
                ),
            },
          ]}
        />
      </Card>
      <div className="min-w-0 xl:row-span-2">
        <Card title={t("api.newKey")}>
          <Form action={issueApiKey}>
            <Input name="name" label={t("common.name")} hint={t("api.nameHint")} required />
            <Checkbox
              name="readsOrders"
              label={t("api.readsOrders")}
              hint={t("api.ordersHint")}
              checked
            />
            <Submit>{t("api.issue")}</Submit>
          </Form>
        </Card>
      </div>
      <Card
        title={t("api.use")}
        actions={
          <ButtonLink file variant="quiet" href="/api/v1/openapi.json">
            {t("api.document")}
          </ButtonLink>
        }
      >
        <pre className="rounded-md bg-canvas p-3 text-xs wrap-anywhere whitespace-pre-wrap">
          {example()}
        </pre>
        <p className="text-muted">
          {t("api.limits", { uses: apiLimits.usesPerMinute, items: apiLimits.items })}
        </p>
      </Card>
    </div>
  </>
));
