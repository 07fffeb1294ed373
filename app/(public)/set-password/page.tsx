import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Centered } from "@/components/shell/centered";
import { NewPassword } from "@/components/users/new-password";
import { SpentLink } from "@/components/users/spent-link";
import { peekLink } from "@/lib/platform/auth/links";
import { publicPage } from "@/lib/entry/web/page";
import { setPassword } from "../actions";

export default publicPage(async ({ t, query: { token = "" } }) => {
  const user = (await peekLink(token))?.user;
  if (!user) return <SpentLink />;
  return (
    <Centered title={t("auth.choose.title")} lead={t("auth.choose.lead", user)}>
      <Form action={setPassword} values={{ token }}>
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={user.email} />
        <NewPassword />
        <Submit wide>{t("auth.choose.submit")}</Submit>
      </Form>
    </Centered>
  );
});
