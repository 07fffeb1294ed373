import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Centered } from "@/components/shell/centered";
import { OwnEmail } from "@/components/users/own-email";
import { Link } from "@/components/ui/link";
import { currentCompany } from "@/lib/desk/company/company";
import { config } from "@/lib/platform/config";
import { demoLink, demoRoles } from "@/lib/entry/demo/sign-in";
import { publicPage } from "@/lib/entry/web/page";
import { signInToDemo, signInWithPassword } from "../actions";

export default publicPage(async ({ t, query }) => {
  const company = await currentCompany();
  if (!company) {
    return <Centered title={t("auth.setup.pendingTitle")} lead={t("auth.setup.pending")} />;
  }
  const link = await demoLink();
  const values = { next: query.next };
  return (
    <Centered title={t("auth.signIn")} lead={company.name}>
      {config().demo && (
        <Form
          action={signInToDemo}
          values={values}
          className="grid grid-cols-3 gap-2 rounded-lg bg-accent-soft p-3"
        >
          <p className="col-span-full text-accent-strong">{t("auth.demo")}</p>
          {demoRoles.map((role) => (
            <Submit key={role} name="demoRole" value={role} variant="secondary" wide>
              {t(`common.roles.${role}`)}
            </Submit>
          ))}
          {link && (
            <a href={link} className="link col-span-full py-1">
              {t("auth.demoLink")}
            </a>
          )}
        </Form>
      )}
      <Form action={signInWithPassword} values={values}>
        <OwnEmail />
        <Input
          name="password"
          type="password"
          label={t("auth.password")}
          autoComplete="current-password"
          required
        />
        <Submit wide>{t("auth.signIn")}</Submit>
      </Form>
      <Link href="/forgot-password" className="link justify-self-center">
        {t("auth.forgot.link")}
      </Link>
    </Centered>
  );
});
