import { Archive, ArchiveRestore } from "lucide";
import type { ReactNode } from "react";
import { AccountField } from "@/components/accounts/account-field";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import type { Actor } from "@/lib/platform/auth/actor";
import type { DesignDetail } from "@/lib/desk/designs/get-design";
import type { FormAction } from "@/lib/platform/forms/state";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  actor: Actor;
  design: DesignDetail;
  rename: FormAction;
  copy: FormAction;
  archive: FormAction;
}

export function ManageDesign({ actor, design, ...actions }: Props): ReactNode {
  const { t } = pageWords();
  const { id, name, revision, archivedAt } = design;
  return (
    <Card title={t("designs.manage")} flush>
      <div className="divide-y divide-line *:px-4 *:py-2">
        <Form action={actions.rename} values={{ id }} summary={t("designs.rename.title")}>
          <Input name="name" label={t("designs.rename.name")} defaultValue={name} required />
          <Submit variant="secondary">{t("designs.rename.submit")}</Submit>
        </Form>
        <Form action={actions.copy} values={{ id, revision }} summary={t("designs.copy.title")}>
          <Input
            name="name"
            label={t("designs.copy.name")}
            defaultValue={t("designs.copy.defaultName", { name })}
            required
          />
          {actor.role !== "customer" && (
            <AccountField actor={actor} defaultValue={accountLabel(design.account)} />
          )}
          <Submit variant="secondary">{t("designs.copy.submit")}</Submit>
        </Form>
        <Form
          action={actions.archive}
          values={{ id, archived: archivedAt ? "" : "on" }}
          className="-ml-2"
        >
          <Submit variant="quiet">
            {archivedAt ? <Icon of={ArchiveRestore} /> : <Icon of={Archive} />}
            {t(archivedAt ? "designs.restore" : "designs.archive")}
          </Submit>
        </Form>
      </div>
    </Card>
  );
}
