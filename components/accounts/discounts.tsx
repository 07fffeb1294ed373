import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { Facts, type Fact } from "@/components/ui/facts";
import { discountField, discountKinds } from "@/lib/desk/accounts/discount-schema";
import type { AccountDetail } from "@/lib/desk/accounts/get-account";
import type { FormAction } from "@/lib/platform/forms/state";
import { pageWords } from "@/lib/entry/web/words";

const grid = "grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] items-start gap-4";

export function Discounts({
  account,
  save,
}: {
  account: AccountDetail;
  save: FormAction;
}): ReactNode {
  const { t, f } = pageWords();
  const rows = [
    ...discountKinds.map((key) => ({
      name: discountField({ scope: "kind", key }),
      label: t(`accounts.discounts.kinds.${key}`),
      pct: account.discounts.find((one) => one.scope === "kind" && one.key === key)?.discountPct,
    })),
    ...account.discounts
      .filter(({ scope }) => scope === "family")
      .map((one) => ({
        name: discountField(one),
        label: t("accounts.discounts.family", { family: one.key }),
        pct: one.discountPct,
      })),
  ];
  return (
    <Card title={t("accounts.discounts.title")} lead={t("accounts.discounts.lead")}>
      <Facts
        items={[
          [t("accounts.discounts.general"), f.percent(account.discountPct)],
          ...rows.map(({ label, pct }): Fact => [label, pct && f.percent(pct)]),
        ]}
      />
      <Form action={save} values={{ accountId: account.id }} summary={t("accounts.discounts.edit")}>
        <div className={grid}>
          {rows.map(({ name, label, pct }) => (
            <Input
              key={name}
              name={name}
              label={label}
              unit="%"
              inputMode="decimal"
              defaultValue={f.input(pct)}
            />
          ))}
        </div>
        <div className={grid}>
          <Input name="newFamily" label={t("accounts.discounts.newFamily")} />
          <Input
            name="newPct"
            label={t("accounts.discounts.newPct")}
            unit="%"
            inputMode="decimal"
          />
        </div>
        <p className="text-xs text-muted">{t("accounts.discounts.hint")}</p>
        <Submit variant="secondary">{t("accounts.discounts.save")}</Submit>
      </Form>
    </Card>
  );
}
