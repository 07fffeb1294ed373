import { Plus, Truck } from "lucide";
import type { ReactNode } from "react";
import { Fold, Input, Select } from "@/components/form/fields";
import { SuggestInput } from "@/components/form/suggest-input";
import { Icon } from "@/components/ui/icon";
import type { DraftView } from "@/lib/desk/quotes/editor/get-draft";
import { pageWords } from "@/lib/entry/web/words";
import { IntentButton } from "@/components/quotes/lines/intent";
import { PasteField } from "@/components/quotes/start/paste-field";

const row =
  "grid grid-cols-2 items-start gap-2 xl:grid-cols-[9.5rem_minmax(0,1fr)_5rem_6.5rem_16rem] [&_label]:text-xs [&_label]:text-muted";
const buttons = "col-span-2 flex flex-wrap gap-2 xl:col-span-1 xl:pt-5";
const figure = "[&_input]:text-right";

export function DraftAdd({
  designs,
  empty,
}: Pick<DraftView, "designs"> & { empty: boolean }): ReactNode {
  const { t } = pageWords();
  const quantity = { inputMode: "numeric", defaultValue: "1", className: figure } as const;
  return (
    <div
      role="group"
      aria-label={t("quotes.add.title")}
      className="grid gap-3 border-t border-line bg-canvas/60 p-4"
    >
      <div className={row}>
        <SuggestInput
          name="add.code"
          label={t("quotes.add.code")}
          placeholder={t("quotes.add.codeHint")}
          initial={[]}
          source="/quotes/articles"
          className="col-span-2 xl:col-span-1"
        />
        <Input
          name="add.description"
          label={t("quotes.add.description")}
          className="col-span-2 xl:col-span-1"
        />
        <Input
          name="add.quantity"
          label={t("quotes.line.quantity")}
          {...quantity}
          inputMode="text"
        />
        <Input
          name="add.unitPrice"
          label={t("quotes.line.unitPrice")}
          placeholder={t("quotes.add.listPrice")}
          inputMode="decimal"
          className={figure}
        />
        <div className={buttons}>
          <IntentButton intent="add" target="line">
            <Icon of={Plus} />
            {t("quotes.add.line")}
          </IntentButton>
          <IntentButton intent="carriage" label={t("quotes.add.carriage")}>
            <Icon of={Truck} />
            {t("quotes.add.carriageShort")}
          </IntentButton>
        </div>
        <div className="col-span-full flex flex-wrap items-center gap-x-1 xl:col-start-2">
          <span className="text-xs text-muted">{t("quotes.add.as")}</span>
          {(["heading", "text", "rebate"] as const).map((intent) => (
            <IntentButton key={intent} intent={intent} variant="quiet">
              {t(intent === "rebate" ? "quotes.rebate" : `quotes.line.${intent}`)}
            </IntentButton>
          ))}
        </div>
      </div>
      {designs.length > 0 && (
        <div className={row}>
          <Select
            name="add.designId"
            label={t("quotes.add.design")}
            className="col-span-2"
            options={[
              { value: "", label: t("quotes.add.chooseDesign") },
              ...designs.map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
          <Input name="add.driveQuantity" label={t("quotes.add.driveQuantity")} {...quantity} />
          <div className={`${buttons} xl:col-start-5`}>
            <IntentButton intent="add" target="drive">
              <Icon of={Plus} />
              {t("quotes.add.drive")}
            </IntentButton>
          </div>
        </div>
      )}
      <Fold summary={t("quotes.paste.title")} names={["paste"]} open={empty}>
        <PasteField labelHidden />
        <IntentButton intent="paste">{t("quotes.paste.read")}</IntentButton>
      </Fold>
    </div>
  );
}
