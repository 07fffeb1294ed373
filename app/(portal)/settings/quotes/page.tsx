import { Checkbox, Input, Select, TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { SettingsHeader } from "@/components/settings/settings-header";
import { Card } from "@/components/ui/card";
import type { Option } from "@/components/ui/list";
import { getCompany, getTerms } from "@/lib/desk/company/company";
import { placeholders, standardTemplate } from "@/lib/desk/company/mail-template";
import { currencies } from "@/lib/desk/company/settings";
import { listedZone, timeZones } from "@/lib/desk/company/time-zones";
import { locales } from "@/lib/formats/i18n/locales";
import { page } from "@/lib/entry/web/page";
import { submitQuoting, submitSizingRules, submitTerms } from "../actions";

const wordings = ["paymentTerms", "deliveryTerms", "intraEuMention", "exportMention"] as const;
const option = (value: string): Option => ({ value, label: value });

export default page("manager", async ({ t, f }) => {
  const company = await getCompany();
  const allTerms = await Promise.all(locales.map((locale) => getTerms(locale)));
  return (
    <>
      <SettingsHeader section="quotes" />
      <Card title={t("settings.quotes.title")} lead={t("settings.quotes.lead")}>
        <Form action={submitQuoting}>
          <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
            <Select
              name="currency"
              label={t("settings.quotes.currency")}
              defaultValue={company.currency}
              options={currencies.map(option)}
            />
            <Select
              name="timeZone"
              label={t("settings.quotes.timeZone")}
              defaultValue={listedZone(company.timeZone)}
              options={timeZones.map(option)}
            />
            <Input
              name="vatRatePct"
              label={t("settings.quotes.vatRate")}
              inputMode="decimal"
              defaultValue={f.input(company.vatRatePct)}
            />
            <Input
              name="quotePrefix"
              label={t("settings.quotes.prefix")}
              hint={t("settings.quotes.prefixHint")}
              defaultValue={company.quotePrefix}
            />
            <Input
              name="validityDays"
              label={t("settings.quotes.validity")}
              inputMode="numeric"
              defaultValue={f.input(company.validityDays)}
            />
            <Input
              name="followUpDays"
              label={t("chasing.settings.days")}
              inputMode="numeric"
              defaultValue={f.input(company.followUpDays)}
            />
            <Input
              name="approvalThresholdPct"
              label={t("settings.quotes.threshold")}
              hint={t("settings.quotes.thresholdHint")}
              inputMode="decimal"
              defaultValue={f.input(company.approvalThresholdPct)}
            />
            <Input
              name="approvalLeewayPct"
              label={t("settings.quotes.leeway")}
              hint={t("settings.quotes.leewayHint")}
              inputMode="decimal"
              defaultValue={f.input(company.approvalLeewayPct)}
            />
            <Input
              name="marginFloorPct"
              label={t("settings.quotes.floor")}
              hint={t("settings.quotes.floorHint")}
              inputMode="decimal"
              defaultValue={f.input(company.marginFloorPct)}
            />
          </div>
          <Checkbox
            name="preferStock"
            label={t("settings.quotes.preferStock")}
            hint={t("settings.quotes.preferStockHint")}
            checked={company.preferStock}
          />
          <Checkbox
            name="autoRemind"
            label={t("chasing.settings.auto")}
            hint={t("chasing.settings.autoHint")}
            checked={company.autoRemind}
          />
          <Submit>{t("common.save")}</Submit>
        </Form>
      </Card>
      <Card title={t("settings.sizing.title")}>
        <Form action={submitSizingRules}>
          <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
            <Input
              name="reservePct"
              label={t("settings.sizing.reserve")}
              hint={t("settings.sizing.reserveHint")}
              inputMode="decimal"
              defaultValue={f.input(company.reservePct)}
            />
            <Input
              name="energyPricePerKwh"
              label={t("settings.sizing.energyPrice", { currency: company.currency })}
              hint={t("settings.sizing.energyPriceHint")}
              inputMode="decimal"
              defaultValue={f.input(company.energyPricePerKwh)}
            />
          </div>
          <Submit variant="secondary">{t("common.save")}</Submit>
        </Form>
      </Card>
      <div className="grid items-start gap-6 lg:grid-cols-2">
        {allTerms.map((terms) => (
          <Card
            key={terms.locale}
            title={t(`settings.terms.${terms.locale}`)}
            lead={t("settings.terms.lead")}
          >
            <Form action={submitTerms} values={{ locale: terms.locale }}>
              {wordings.map((name) => (
                <TextArea
                  key={name}
                  name={name}
                  label={t(`settings.terms.${name}`)}
                  rows={2}
                  defaultValue={terms[name]}
                />
              ))}
              <TextArea
                name="mailTemplate"
                label={t("letter.template.label")}
                hint={t("letter.template.hint", {
                  names: placeholders.map((name) => `{${name}}`).join(" "),
                })}
                rows={9}
                defaultValue={terms.mailTemplate || standardTemplate(terms.locale)}
              />
              <Submit variant="secondary">{t("common.save")}</Submit>
            </Form>
          </Card>
        ))}
      </div>
    </>
  );
});
