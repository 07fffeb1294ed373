import { Check } from "lucide";
import type { ReactNode } from "react";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Icon } from "@/components/ui/icon";
import { Notice } from "@/components/ui/notice";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  done: boolean;
  values: Record<string, string | undefined>;
  action: FormAction;
}

export function ChangedButton({ done, values, action }: Props): ReactNode {
  const { t } = pageWords();
  if (done) {
    return (
      <Notice tone="good" role="status">
        {t("machines.log.changedDone")}
      </Notice>
    );
  }
  return (
    <Form action={action} values={values} className="flex flex-col gap-2 [&_.button]:min-h-12">
      <Submit wide variant="secondary">
        <Icon of={Check} />
        {t("machines.log.changedToday")}
      </Submit>
    </Form>
  );
}
