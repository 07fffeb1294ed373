import { PenLine, Text } from "lucide";
import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { SuggestInput } from "@/components/form/suggest-input";
import { useEditor } from "@/components/quotes/state/editor-context";
import type { ShownLine } from "@/components/quotes/state/editor-state";
import { IntentButton } from "@/components/quotes/state/intent";
import { Badge } from "@/components/ui/badge";
import { Icon } from "@/components/ui/icon";
import { lineField } from "@/lib/desk/quotes/lines/line-field";
import { figureCell, nameCell, rowGrid } from "./grid";
import { RowMenu } from "./row-menu";

/** Words that gave no priced line, with the ways to settle them. */
export function RequestRow({ line }: { line: ShownLine }): ReactNode {
  const { t } = useEditor();
  const { id, asked, doubt } = line;
  const name = asked.slice(0, 60).toWellFormed();
  return (
    <div
      id={`row-${id}`}
      role="group"
      aria-label={name}
      data-block={id}
      className={`${rowGrid} bg-warn-soft/40`}
    >
      <div className={nameCell}>
        <p className="font-medium wrap-anywhere">
          {asked} <Badge tone="warn">{t("editor.request.toSettle")}</Badge>
        </p>
        <p className="text-xs text-muted">
          {doubt?.why} {line.quantityAssumed && t("editor.line.assumed")}
        </p>
      </div>
      <Input
        name={lineField(id, "quantity")}
        label={t("editor.line.quantity")}
        className={figureCell}
      />
      <div className="col-span-3 flex items-start gap-2 self-end @2xl:self-start @2xl:pt-1 [&_.button]:min-h-8 [&_.control]:min-h-8 [&_.control]:py-0.5">
        <SuggestInput
          name={lineField(id, "code")}
          label={t("editor.request.article")}
          labelHidden
          placeholder={doubt?.guess || t("editor.request.hint")}
          initial={[]}
          source="/quotes/articles"
          className="grow"
        />
        <IntentButton intent="match" target={id}>
          {t(doubt?.guess ? "editor.request.confirm" : "editor.request.match")}
        </IntentButton>
      </div>
      <RowMenu
        id={id}
        name={name}
        choice=""
        allowed={() => []}
        movable
        actions={
          <>
            <IntentButton intent="keepFree" target={id} variant="menu">
              <Icon of={PenLine} />
              {t("editor.request.keepFree")}
            </IntentButton>
            <IntentButton intent="keepText" target={id} variant="menu">
              <Icon of={Text} />
              {t("editor.request.keepText")}
            </IntentButton>
          </>
        }
      />
    </div>
  );
}
