import { useContext, type ReactNode } from "react";
import { AccountPicker } from "@/components/accounts/account-picker";
import { Checkbox, Fold, Input, Select, TextArea } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { useEditor } from "@/components/quotes/state/editor-context";
import { IntentButton } from "@/components/quotes/state/intent";
import { Card } from "@/components/ui/card";
import { locales } from "@/lib/formats/i18n/locales";
import { shareOf } from "@/lib/formats/money/totals";

const columns = "grid items-start gap-3 sm:grid-cols-2 lg:grid-cols-4";
const contactFields = ["email", "name", "phone"] as const;
const addressFields = ["street", "postcode", "city", "country"] as const;
const termFields = [
  "validUntil",
  "leadTime",
  "depositPct",
  "wholeOrder",
  "deliveryAddressId",
  "paymentTerms",
  "deliveryTerms",
  "customerNote",
  "internalNote",
  "locale",
  "ownerId",
];

/** A new contact or address, which is kept on the account. */
function NewParty({
  group,
  names,
  open,
}: {
  group: "contact" | "address";
  names: readonly ((typeof contactFields)[number] | (typeof addressFields)[number])[];
  open: boolean;
}): ReactNode {
  const { t } = useEditor();
  return (
    <Fold
      summary={t(`editor.party.${group}`)}
      names={names.map((name) => `${group}.${name}`)}
      open={open}
    >
      <div className="grid grid-cols-2 items-start gap-3 pb-3 lg:flex lg:*:flex-1">
        {names.map((name, index) => (
          <Input
            key={name}
            name={`${group}.${name}`}
            label={t(`editor.party.${name}`)}
            type={name === "email" ? "email" : "text"}
            className={index === 0 ? "col-span-2 lg:flex-2!" : ""}
          />
        ))}
        <IntentButton
          intent="save"
          target={group}
          className="lg:mt-6 lg:flex-none! self-end lg:self-start"
        >
          {t(`editor.party.${group}Add`)}
        </IntentButton>
      </div>
    </Fold>
  );
}

function Terms(): ReactNode {
  const { t, f, draft, amounts, stored } = useEditor();
  const { defaults, options } = draft;
  const deposit = stored.depositPct?.replace(",", ".");
  return (
    <Fold summary={t("editor.details.terms")} names={termFields}>
      <div className={`${columns} pb-3`}>
        <Input
          name="validUntil"
          type="date"
          label={t("quotes.field.validUntil")}
          hint={t("quotes.field.validUntilHint", { days: defaults.validityDays })}
        />
        <Input
          name="leadTime"
          label={t("quotes.field.leadTime")}
          hint={defaults.leadTime ? t("quotes.field.leadTimeHint", defaults) : undefined}
        />
        <Input
          name="depositPct"
          inputMode="decimal"
          label={t("quotes.field.depositPct")}
          hint={
            deposit && amounts
              ? t("editor.details.deposit", {
                  amount: f.money(shareOf(amounts.totals.gross, deposit)),
                })
              : undefined
          }
        />
        <Select
          name="deliveryAddressId"
          label={t("quotes.field.deliveryAddress")}
          options={[
            { value: "", label: t("quotes.field.sameAddress") },
            ...options.deliveryAddressId,
          ]}
        />
        <TextArea
          name="paymentTerms"
          label={t("quotes.field.paymentTerms")}
          rows={2}
          className="lg:col-span-2"
        />
        <TextArea
          name="deliveryTerms"
          label={t("quotes.field.deliveryTerms")}
          rows={2}
          className="lg:col-span-2"
        />
        <TextArea
          name="customerNote"
          label={t("quotes.field.customerNote")}
          hint={t("editor.details.printed")}
          className="lg:col-span-2"
        />
        <TextArea
          name="internalNote"
          label={t("quotes.field.internalNote")}
          hint={t("editor.details.staffOnly")}
          className="lg:col-span-2 [&>textarea]:bg-warn-soft/40"
        />
        <Select
          name="wholeOrder"
          label={t("quotes.field.wholeOrder")}
          options={[
            { value: "", label: t("ordering.part.allowed") },
            { value: "on", label: t("ordering.part.wholeOnly") },
          ]}
        />
        <Select
          name="locale"
          label={t("quotes.field.locale")}
          options={locales.map((value) => ({ value, label: t(`common.locales.${value}`) }))}
        />
        <Select name="ownerId" label={t("common.salesperson")} options={options.ownerId} />
      </div>
    </Fold>
  );
}

function ChangeCustomer(): ReactNode {
  const { t, answer } = useEditor();
  const state = useContext(FormStateContext);
  return (
    <Fold summary={t("editor.customer.change")} names={["account"]}>
      <p className="text-muted">{t("editor.customer.lead")}</p>
      {/* The field offers to create an account once it has been refused, so it needs that whole answer. */}
      <FormStateContext value={answer.fieldErrors?.account ? answer : state}>
        <AccountPicker
          name="account"
          label={t("editor.customer.new")}
          initial={[]}
          source="/accounts/suggestions"
          createWords={t("accounts.choose.create", { name: "|" }).split("|")}
          className="max-w-xl"
        />
      </FormStateContext>
      <Checkbox
        name="accountPrices"
        label={t("editor.customer.prices")}
        hint={t("editor.customer.pricesHint")}
      />
      <IntentButton intent="save" target="account" className="w-fit">
        {t("editor.customer.confirm")}
      </IntentButton>
    </Fold>
  );
}

export function Details(): ReactNode {
  const {
    t,
    draft: { options, lacks, replaces },
  } = useEditor();
  return (
    <Card>
      <h2 className="sr-only">{t("editor.details.title")}</h2>
      <div className="grid grid-cols-2 items-start gap-3 lg:grid-cols-3">
        <Select
          name="contactId"
          label={t("quotes.field.contact")}
          options={[{ value: "", label: t("quotes.field.noContact") }, ...options.contactId]}
          className="max-lg:col-span-2"
        />
        <Input name="customerReference" label={t("quotes.field.customerReference")} />
        <Input
          name="title"
          label={t("quotes.field.title")}
          placeholder={t("editor.details.optional")}
        />
      </div>
      <div className="grid grid-cols-1 gap-1">
        <NewParty group="contact" names={contactFields} open={lacks.email} />
        <NewParty group="address" names={addressFields} open={lacks.address} />
        <Terms />
        {replaces === null && <ChangeCustomer />}
      </div>
    </Card>
  );
}
