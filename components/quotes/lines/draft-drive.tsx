import { Plus, Trash2 } from "lucide";
import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { warningTexts } from "@/lib/formats/i18n/engine-text";
import type { ReviewedDrive } from "@/lib/desk/quotes/editor/get-draft";
import { pageWords } from "@/lib/entry/web/words";
import { OverloadNotice } from "@/components/sizing/drive/overload-notice";
import { Icon } from "@/components/ui/icon";
import { ratingLine } from "@/lib/desk/documents/line-words";
import { cellLabel, figureCell, lineGrid, quietText, removeCell } from "./draft-grid";
import { DraftOffer, type Offering } from "./draft-offer";
import { IntentButton } from "./intent";
import { Amount } from "./live-amounts";

interface Props {
  drive: ReviewedDrive;
  fields: Record<string, string>;
  offering: Offering;
}

/** The row above a drive's lines. Its quantity multiplies their quantities. */
export function DraftDrive({ drive, fields, offering }: Props): ReactNode {
  const words = pageWords();
  const { t } = words;
  const { id, latestRevision: latest, designRevision: quoted } = drive;
  return (
    <div
      role="group"
      aria-label={drive.name}
      className={`${lineGrid} border-t border-line bg-canvas py-2`}
    >
      <p className="col-span-2 py-1 xl:col-span-1 xl:py-2">
        <Link href={`/designs/${drive.designId}`} className="link">
          {t("quotes.drive.design")}
        </Link>
      </p>
      <Input
        name={`drive.${id}.name`}
        label={t("quotes.drive.name")}
        defaultValue={fields[`drive.${id}.name`]}
        className={`col-span-3 xl:col-span-1 [&_input]:font-semibold ${cellLabel} ${quietText}`}
      />
      <Input
        name={`drive.${id}.quantity`}
        label={t("quotes.drive.quantity")}
        defaultValue={fields[`drive.${id}.quantity`]}
        inputMode="numeric"
        className={`${figureCell} [&>label]:whitespace-nowrap`}
      />
      <div className="col-span-2 self-end justify-self-end pb-1 xl:self-start xl:justify-self-start xl:pt-1">
        <IntentButton intent="spare" target={id} variant="quiet">
          <Icon of={Plus} />
          {t("quotes.drive.spare")}
        </IntentButton>
      </div>
      <p className="figure col-span-3 font-semibold xl:col-span-1 xl:py-2">
        <span className="font-normal text-muted xl:sr-only">{t("quotes.drive.subtotal")} </span>
        <Amount of={id} none={t("quotes.drive.incomplete")} />
      </p>
      <div className={removeCell}>
        <IntentButton
          intent="removeDrive"
          target={id}
          variant="quiet"
          label={t("common.removeNamed", { name: drive.name })}
        >
          <Icon of={Trash2} className="text-muted" />
        </IntentButton>
      </div>
      <DraftOffer
        of="drive"
        id={id}
        name={drive.name}
        choice={drive.choice}
        movable
        {...offering}
      />
      <div className="col-span-full grid gap-1.5 empty:hidden xl:col-start-2">
        {drive.overloaded ? (
          <OverloadNotice drive={drive.overloaded} advice="quote" />
        ) : (
          <p className="text-xs text-muted xl:pl-2.75">{ratingLine(drive.snapshot.drive, words)}</p>
        )}
        {warningTexts(t, drive.snapshot.drive.warnings).map(({ text, serious }) => (
          <Notice key={text} tone={serious ? "warn" : "neutral"}>
            {text}
          </Notice>
        ))}
        {latest > quoted && (
          <Notice>
            <div className="flex flex-wrap items-center justify-between gap-2">
              {t("quotes.drive.newer", { latest, quoted })}
              <IntentButton intent="updateDrive" target={id}>
                {t("quotes.drive.update", { latest })}
              </IntentButton>
            </div>
          </Notice>
        )}
      </div>
    </div>
  );
}
