import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { AwayCard } from "@/components/users/away-card";
import { NewPassword } from "@/components/users/new-password";
import { page } from "@/lib/entry/web/page";
import { changeOwnPassword, submitAbsence } from "./actions";

export default page("signedIn", ({ actor, t }) => (
  <>
    <PageHeader title={actor.name} lead={`${actor.email} · ${t(`common.roles.${actor.role}`)}`} />
    <div className="grid max-w-4xl items-start gap-6 md:grid-cols-2">
      {actor.role !== "customer" && <AwayCard actor={actor} id={actor.id} action={submitAbsence} />}
      <Card title={t("auth.change.title")} lead={t("auth.change.lead")}>
        <Form action={changeOwnPassword}>
          <input hidden readOnly autoComplete="username" value={actor.email} />
          <Input
            name="currentPassword"
            type="password"
            label={t("auth.change.current")}
            autoComplete="current-password"
            required
          />
          <NewPassword />
          <Submit>{t("auth.change.title")}</Submit>
        </Form>
      </Card>
    </div>
  </>
));
