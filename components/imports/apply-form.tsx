import { Download } from "lucide";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import type { FormAction } from "@/lib/platform/forms/state";
import type { Effect, ImportView } from "@/lib/desk/imports/records";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  job: ImportView;
  counts: Effect["counts"];
  action: FormAction;
}

export function ApplyForm({ job: { id, step }, counts, action }: Props): ReactNode {
  const { t } = pageWords();
  const changes = counts.created + counts.changed;
  const canRemove = counts.absent > 0 && counts.faulty === 0 && changes + counts.unchanged > 0;
  const canApply = changes > 0 || canRemove;
  return (
    <Card>
      <Form action={action} values={{ id, step }}>
        <p>{changes > 0 ? t("files.import.notYet") : t("files.import.noChange", counts)}</p>
        {canApply && counts.faulty > 0 && (
          <Checkbox name="skipFaulty" label={t("files.import.skipFaulty", counts)} />
        )}
        {canRemove && (
          <Checkbox
            name="removeAbsent"
            label={t("files.import.removeAbsent", counts)}
            hint={t("files.import.removeAbsentHint")}
          />
        )}
        <div className="flex flex-wrap gap-2 empty:hidden">
          {canApply && <Submit>{t("files.import.apply")}</Submit>}
          {changes + counts.faulty > 0 && (
            <ButtonLink file href={`/imports/${id}/report`}>
              <Icon of={Download} />
              {t("files.import.report")}
            </ButtonLink>
          )}
        </div>
      </Form>
    </Card>
  );
}
