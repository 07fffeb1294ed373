import type { ReactNode } from "react";
import { FieldGrid } from "@/components/form/field-grid";
import { Input, Select, TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import type { Account } from "@/lib/desk/accounts/get-account";
import { vatTreatments } from "@/lib/desk/accounts/schema";
import { getCompany } from "@/lib/desk/company/company";
import type { Staff } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { locales } from "@/lib/formats/i18n/locales";
import { listStaff } from "@/lib/desk/users/list-users";
import { pageWords } from "@/lib/entry/web/words";
import { Confirmation } from "@/components/form/confirmation";

interface Props {
  actor: Staff;
  action: FormAction;
  account?: Account;
}

export async function AccountForm({ actor, action, account }: Props): Promise<ReactNode> {
  const { t, f } = pageWords();
  const [staff, { locale }] = await Promise.all([listStaff(actor), getCompany()]);
  const salespeople = staff.filter(({ id, active }) => active || id === account?.salespersonId);
  return (
    <div className="max-w-2xl">
      <Card>
        <Form action={action} values={{ id: account?.id }}>
          <Input
            name="name"
            label={t("settings.company.name")}
            defaultValue={account?.name}
            required
          />
          <Confirmation name="despiteTwin" label={t("accounts.despiteTwin")} />
          <FieldGrid>
            <Input
              name="reference"
              label={t("accounts.reference")}
              hint={t("accounts.referenceHint")}
              defaultValue={account?.reference ?? ""}
            />
            <Select
              name="salespersonId"
              label={t("common.salesperson")}
              defaultValue={account ? (account.salespersonId ?? "") : actor.id}
              options={[
                { value: "", label: t("accounts.nobody") },
                ...salespeople.map(({ id, name }) => ({ value: id, label: name })),
              ]}
            />
            <Select
              name="vatTreatment"
              label={t("accounts.vatTreatment")}
              defaultValue={account?.vatTreatment ?? "domestic"}
              options={vatTreatments.map((value) => ({
                value,
                label: t(`accounts.vatTreatments.${value}`),
              }))}
            />
            <Input
              name="vatNumber"
              label={t("common.vatNumber")}
              defaultValue={account?.vatNumber}
            />
            <Input
              name="siret"
              label={t("accounts.siret")}
              inputMode="numeric"
              defaultValue={account?.siret}
            />
            <Input
              name="discountPct"
              label={t("accounts.discountField")}
              hint={t("accounts.discountHint")}
              inputMode="decimal"
              defaultValue={f.input(account?.discountPct)}
            />
            <Select
              name="locale"
              label={t("accounts.language")}
              defaultValue={account?.locale ?? locale}
              options={locales.map((value) => ({ value, label: t(`common.locales.${value}`) }))}
            />
          </FieldGrid>
          <TextArea
            name="paymentTerms"
            label={t("settings.terms.paymentTerms")}
            hint={t("accounts.paymentTermsHint")}
            rows={2}
            defaultValue={account?.paymentTerms}
          />
          <Submit>{t(account ? "common.save" : "accounts.create")}</Submit>
        </Form>
      </Card>
    </div>
  );
}
