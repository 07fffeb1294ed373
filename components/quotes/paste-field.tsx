import type { ReactNode } from "react";
import { TextArea } from "@/components/form/fields";
import { quoteLimits } from "@/lib/desk/quotes/limits";
import { view } from "@/lib/entry/web/view";

export function PasteField({ labelHidden }: { labelHidden?: boolean }): ReactNode {
  const { t } = view();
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
