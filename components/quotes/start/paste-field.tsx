import type { ReactNode } from "react";
import { TextArea } from "@/components/form/fields";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { pageWords } from "@/lib/entry/web/words";

export function PasteField({ labelHidden }: { labelHidden?: boolean }): ReactNode {
  const { t } = pageWords();
  return (
    <TextArea
      name="paste"
      label={t("quotes.paste.field")}
      labelHidden={labelHidden}
      hint={t("quotes.paste.hint", quoteLimits)}
      rows={5}
    />
  );
}
