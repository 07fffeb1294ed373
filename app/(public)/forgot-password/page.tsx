import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Centered } from "@/components/shell/centered";
import { OwnEmail } from "@/components/users/own-email";
import { Link } from "@/components/ui/link";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { publicPage } from "@/lib/entry/web/page";
import { askForReset } from "../actions";

export default publicPage(({ t }) => (
  <Centered
    title={t("auth.forgot.title")}
    lead={t(canMail() ? "auth.forgot.lead" : "auth.forgot.noMail")}
  >
    {canMail() && (
      <Form action={askForReset}>
        <OwnEmail />
        <Submit wide>{t("auth.forgot.submit")}</Submit>
      </Form>
    )}
    <Link href="/sign-in" className="link justify-self-center">
      {t("auth.backToSignIn")}
    </Link>
  </Centered>
));
