import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Centered } from "@/components/shell/centered";
import { OwnEmail } from "@/components/users/own-email";
import { NewPassword } from "@/components/users/new-password";
import { SpentLink } from "@/components/users/spent-link";
import { peekLink } from "@/lib/platform/auth/links";
import { publicPage } from "@/lib/entry/web/page";
import { createInstallation } from "../actions";

export default publicPage(async ({ t, query: { token = "" } }) => {
  if ((await peekLink(token))?.purpose !== "setup") return <SpentLink />;
  return (
    <Centered title={t("auth.setup.title")} lead={t("auth.setup.lead")}>
      <Form action={createInstallation} values={{ token }}>
        <Input
          name="company"
          label={t("settings.company.name")}
          autoComplete="organization"
          required
        />
        <Input name="name" label={t("auth.setup.yourName")} autoComplete="name" required />
        <OwnEmail />
        <NewPassword />
        <Submit wide>{t("auth.setup.submit")}</Submit>
      </Form>
    </Centered>
  );
});
