import { Plus } from "lucide";
import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { useEditor } from "@/components/quotes/state/editor-context";
import type { ShownDrive } from "@/components/quotes/state/editor-state";
import { IntentButton } from "@/components/quotes/state/intent";
import { Badge } from "@/components/ui/badge";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Amount } from "./amount";
import { figureCell, nameCell, netCell, quietText, rowGrid } from "./grid";
import { Grip } from "./grip";
import { RowMenu } from "./row-menu";

/** The row above a drive's lines. Its quantity multiplies their quantities. */
export function DriveRow({ drive }: { drive: ShownDrive }): ReactNode {
  const { t } = useEditor();
  const { id, name, latestRevision: latest, designRevision: quoted } = drive;
  return (
    <div
      id={`row-${id}`}
      role="group"
      aria-label={name}
      data-block={id}
      className={`${rowGrid} bg-canvas`}
    >
      <Grip id={id} />
      <div className={nameCell}>
        <Input
          name={`drive.${id}.name`}
          label={t("editor.drive.name")}
          labelHidden
          className={`font-semibold ${quietText}`}
        />
        <p className="text-xs text-muted">
          {drive.pick && <Badge tone="accent">{drive.pick}</Badge>}{" "}
          <Link href={`/designs/${drive.designId}`} className="link inline-block py-1">
            {t("editor.drive.design")}
          </Link>
          {drive.rating && ` · ${drive.rating}`}
        </p>
      </div>
      <Input
        name={`drive.${id}.quantity`}
        label={t("editor.drive.quantity")}
        inputMode="numeric"
        className={`${figureCell} [&>label]:overflow-visible!`}
      />
      <p className={`${netCell} pb-1.5 font-semibold @2xl:pt-2.5`}>
        <span className="sr-only">{t("editor.drive.subtotal")} </span>
        <Amount of={id} none={t("editor.drive.incomplete")} />
      </p>
      <RowMenu
        id={id}
        name={name}
        choice={drive.choice}
        allowed={(choices) => choices}
        movable
        actions={
          <IntentButton intent="spare" target={id} variant="menu">
            <Icon of={Plus} />
            {t("editor.drive.spare")}
          </IntentButton>
        }
      />
      <div className="col-span-full grid gap-1.5 empty:hidden">
        {drive.warnings.map(({ text, tone }) => (
          <Notice key={text} tone={tone}>
            {text}
          </Notice>
        ))}
        {latest > quoted && (
          <Notice>
            <div className="flex flex-wrap items-center justify-between gap-2">
              {t("editor.drive.newer", { latest, quoted })}
              <IntentButton intent="updateDrive" target={id}>
                {t("editor.drive.update", { latest })}
              </IntentButton>
            </div>
          </Notice>
        )}
      </div>
    </div>
  );
}
