import { FieldGrid } from "@/components/form/field-grid";
import { Input, Select, TextArea } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { SettingsHeader } from "@/components/settings/settings-header";
import { Card } from "@/components/ui/card";
import { LogoImage } from "@/components/ui/logo-image";
import { findLogo, getCompany } from "@/lib/desk/company/company";
import { logoLimits } from "@/lib/desk/company/logo";
import { locales } from "@/lib/formats/i18n/locales";
import { page } from "@/lib/entry/web/page";
import { deleteLogo, submitIdentity, uploadLogo } from "./actions";

export default page("manager", async ({ t }) => {
  const [company, logo] = await Promise.all([getCompany(), findLogo()]);
  return (
    <>
      <SettingsHeader section="company" />
      <div className="grid items-start gap-6 lg:grid-cols-[2fr_1fr]">
        <Card title={t("settings.company.title")} lead={t("settings.company.lead")}>
          <Form action={submitIdentity}>
            <Input
              name="name"
              label={t("settings.company.name")}
              defaultValue={company.name}
              required
            />
            <TextArea
              name="office"
              label={t("settings.company.office")}
              defaultValue={company.office}
            />
            <FieldGrid>
              {(["legalForm", "capital", "siren", "rcsTown"] as const).map((name) => (
                <Input
                  key={name}
                  name={name}
                  label={t(`settings.company.${name}`)}
                  defaultValue={company[name]}
                />
              ))}
              <Input
                name="vatNumber"
                label={t("common.vatNumber")}
                defaultValue={company.vatNumber}
              />
              <Input
                name="phone"
                type="tel"
                label={t("common.phone")}
                defaultValue={company.phone}
              />
              <Input
                name="email"
                type="email"
                label={t("common.email")}
                defaultValue={company.email}
                required
              />
              <Select
                name="locale"
                label={t("settings.company.language")}
                hint={t("settings.company.languageHint")}
                defaultValue={company.locale}
                options={locales.map((value) => ({ value, label: t(`common.locales.${value}`) }))}
              />
            </FieldGrid>
            <Submit>{t("common.save")}</Submit>
          </Form>
        </Card>
        <Card
          title={t("settings.logo.title")}
          actions={
            logo && (
              <ActionButton action={deleteLogo} variant="danger">
                {t("common.remove")}
              </ActionButton>
            )
          }
        >
          {logo && <LogoImage src={logo} alt={company.name} />}
          <Form action={uploadLogo}>
            <Input
              name="logo"
              type="file"
              accept="image/png,image/jpeg,image/webp,image/svg+xml"
              label={t("settings.logo.file")}
              hint={t("settings.logo.hint", logoLimits)}
            />
            <Submit variant="secondary">{t("settings.logo.upload")}</Submit>
          </Form>
        </Card>
      </div>
    </>
  );
});
