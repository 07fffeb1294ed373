import type { ReactNode } from "react";
import { useEditor } from "@/components/quotes/state/editor-context";
import { shownAmounts } from "@/lib/desk/quotes/lines/typed-totals";
import { renderingField, type FormState } from "@/lib/platform/forms/state";

/**
 * What the form posts without JavaScript. A refused form keeps the version and the texts that its
 * editing began from: taking the draft's newer ones would hide a colleague's edit.
 */
export function PlainFields({
  served,
  rendering,
}: {
  served: FormState;
  rendering: string;
}): ReactNode {
  const { draft, stored, amounts } = useEditor();
  const fields = {
    id: draft.id,
    page: draft.page,
    menu: draft.menu?.id ?? "",
    version: served.values?.version ?? draft.version,
    seen: JSON.stringify({ ...stored, ...JSON.parse(served.values?.seen ?? "{}") }),
    amounts: amounts ? shownAmounts(amounts.totals, amounts.offered) : "",
    [renderingField]: rendering,
  };
  return Object.entries(fields).map(([name, value]) => (
    <input key={name} type="hidden" name={name} value={value} />
  ));
}
