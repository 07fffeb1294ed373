import { Languages } from "lucide";
import type { ReactNode } from "react";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { CurrentPath } from "@/components/form/current-path";
import { Icon } from "@/components/ui/icon";
import type { FormAction } from "@/lib/platform/forms/state";
import { translator } from "@/lib/formats/i18n/translator";
import { pageWords } from "@/lib/entry/web/words";

export function LanguageSwitch({ action }: { action: FormAction }): ReactNode {
  const other = pageWords().locale === "fr" ? "en" : "fr";
  return (
    <Form action={action} values={{ locale: other }}>
      <CurrentPath />
      <Submit variant="quiet">
        <Icon of={Languages} />
        <span lang={other}>{translator(other)(`common.locales.${other}`)}</span>
      </Submit>
    </Form>
  );
}
