import { QrCode } from "lucide";
import type { ReactNode } from "react";
import { Input, Select } from "@/components/form/fields";
import { HiddenFields } from "@/components/form/hidden-fields";
import { Icon } from "@/components/ui/icon";
import { Menu } from "@/components/ui/menu";
import { labelsPerFile } from "@/lib/desk/machines/labels";
import { pageWords } from "@/lib/entry/web/words";
import { labelSheets, sheetNames, type LabelSheet } from "@/lib/formats/paper/labels";
import type { Query } from "@/lib/formats/url";
import { config } from "@/lib/platform/config";

/** Prints the labels of the machines that `query` selects, or with `id` of one. */
export function LabelMenu({ query = {}, id }: { query?: Query; id?: string }): ReactNode {
  const { t } = pageWords();
  const { host, hostname } = new URL(config().appUrl);
  const local = /^(?:localhost|127\.|0\.0\.0\.0|\[::1?\])/.test(hostname);
  const nameOf = (sheet: LabelSheet): string => {
    const { columns, rows, ...size } = labelSheets[sheet];
    return t("machines.label.sheet", { sheet, count: columns * rows, ...size });
  };
  const button = (
    <>
      <Icon of={QrCode} />
      {t(id ? "machines.label.one" : "machines.label.title")}
    </>
  );
  return (
    <Menu side="header" button={button}>
      <form
        action={id ? `/machines/${id}/label/pdf` : "/machines/labels/pdf"}
        className="grid grid-cols-1 gap-3 p-2"
      >
        <HiddenFields values={query} />
        <Select
          name="sheet"
          label={t("machines.label.paper")}
          options={sheetNames.map((value) => ({ value, label: nameOf(value) }))}
        />
        <Input
          name="first"
          type="number"
          label={t("machines.label.first")}
          hint={t("machines.label.firstHint")}
          defaultValue="1"
        />
        <button className="button button-primary">{t("machines.label.print")}</button>
        <p className={`text-xs ${local ? "text-warn" : "text-muted"}`}>
          {t(local ? "machines.label.local" : "machines.label.advice", {
            host,
            max: labelsPerFile,
          })}
        </p>
      </form>
    </Menu>
  );
}
