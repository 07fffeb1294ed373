import { ChevronDown } from "lucide";
import { useContext, type ReactNode } from "react";
import { Fold } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { RequestFields } from "@/components/form/request-fields";
import { useEditor } from "@/components/quotes/state/editor-context";
import { IntentButton } from "@/components/quotes/state/intent";
import { Icon } from "@/components/ui/icon";
import { Menu } from "@/components/ui/menu";
import { addedKinds } from "@/lib/desk/quotes/editor/intents";

/** What is no article. Each takes the words in the entry field, if there are any. */
export function AddMenu(): ReactNode {
  const { t } = useEditor();
  const { fieldErrors = {} } = useContext(FormStateContext);
  return (
    <div className="[&>details>summary]:min-h-10">
      <Menu
        side="below"
        open={"paste" in fieldErrors || "file" in fieldErrors}
        button={
          <>
            {t("editor.entry.other")}
            <Icon of={ChevronDown} />
          </>
        }
      >
        {addedKinds.map((kind) => (
          <IntentButton key={kind} intent={kind} variant="menu">
            {t(`editor.kinds.${kind}`)}
          </IntentButton>
        ))}
        <div className="mt-1 border-t border-line px-2 py-1">
          <Fold summary={t("editor.entry.message")} names={["paste", "file"]}>
            <RequestFields t={t} />
            <IntentButton intent="paste">{t("editor.entry.read")}</IntentButton>
          </Fold>
        </div>
      </Menu>
    </div>
  );
}
