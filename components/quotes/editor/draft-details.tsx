import type { ReactNode } from "react";
import { Input, Select, TextArea } from "@/components/form/fields";
import { Card } from "@/components/ui/card";
import { addressLines } from "@/lib/desk/accounts/address-lines";
import { locales } from "@/lib/formats/i18n/locales";
import { pageWords } from "@/lib/entry/web/words";
import type { DraftProps } from "./draft-lines";
import { IntentButton } from "@/components/quotes/lines/intent";

export function DraftDetails({ draft, fields }: DraftProps): ReactNode {
  const { t } = pageWords();
  const { quote, account, staff, defaults } = draft;
  const field = (name: string): { name: string; defaultValue: string | undefined } => ({
    name,
    defaultValue: fields[name],
  });
  return (
    <Card
      title={t("quotes.editor.details")}
      actions={
        !quote.number && (
          <IntentButton intent="show" target="customer" variant="quiet">
            {t("quotes.customer.change")}
          </IntentButton>
        )
      }
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Input {...field("title")} label={t("quotes.field.title")} required />
        <Input {...field("customerReference")} label={t("quotes.field.customerReference")} />
        <Select
          {...field("contactId")}
          label={t("quotes.field.contact")}
          options={[
            { value: "", label: t("quotes.field.noContact") },
            ...account.contacts.map(({ id, name, email }) => ({
              value: id,
              label: email ? `${name} · ${email}` : name,
            })),
          ]}
        />
        <Select
          {...field("deliveryAddressId")}
          label={t("quotes.field.deliveryAddress")}
          options={[
            { value: "", label: t("quotes.field.sameAddress") },
            ...account.addresses
              .filter(({ id, kind }) => kind === "delivery" || id === quote.deliveryAddressId)
              .map((address) => ({ value: address.id, label: addressLines(address).join(", ") })),
          ]}
        />
        <Input
          {...field("validUntil")}
          type="date"
          label={t("quotes.field.validUntil")}
          hint={t("quotes.field.validUntilHint", { days: defaults.validityDays })}
        />
        <Input
          {...field("leadTime")}
          label={t("quotes.field.leadTime")}
          hint={defaults.leadTime ? t("quotes.field.leadTimeHint", defaults) : undefined}
        />
        <TextArea {...field("paymentTerms")} label={t("quotes.field.paymentTerms")} rows={2} />
        <TextArea {...field("deliveryTerms")} label={t("quotes.field.deliveryTerms")} rows={2} />
        <TextArea
          {...field("customerNote")}
          label={t("quotes.field.customerNote")}
          hint={t("quotes.editor.printed")}
        />
        <TextArea
          {...field("internalNote")}
          label={t("quotes.field.internalNote")}
          hint={t("quotes.editor.staffOnly")}
          className="[&>textarea]:bg-warn-soft/40"
        />
        <Select
          {...field("locale")}
          label={t("quotes.field.locale")}
          options={locales.map((value) => ({ value, label: t(`common.locales.${value}`) }))}
        />
        <Select
          {...field("ownerId")}
          label={t("common.salesperson")}
          options={staff.map(({ id, name }) => ({ value: id, label: name }))}
        />
      </div>
    </Card>
  );
}
