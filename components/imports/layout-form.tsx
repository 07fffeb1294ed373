import type { ReactNode } from "react";
import { Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import { columnLetter } from "@/lib/formats/files/cells";
import { encodings } from "@/lib/formats/files/encodings";
import type { FormAction } from "@/lib/platform/forms/state";
import type { ImportView, Layout } from "@/lib/desk/imports/records";
import { view } from "@/lib/entry/web/view";

interface Props {
  job: ImportView;
  layout: Layout;
  action: FormAction;
}

const grid = "grid grid-cols-[repeat(auto-fill,minmax(min(13rem,100%),1fr))] gap-4";

/** Which column holds what. It is folded away when the titles were recognised. */
export async function LayoutForm({
  job: { id, step, choices },
  layout,
  action,
}: Props): Promise<ReactNode> {
  const { t } = await view();
  const { source, fields, unresolved, firstRows } = layout;
  const columns = layout.titles.map((title, index) => ({
    value: columnLetter(index),
    label: [columnLetter(index), title].filter(Boolean).join(" · "),
  }));
  const asking = unresolved.length > 0;
  const detected = { value: "", label: t("files.import.detected") };
  return (
    <Card
      title={t("files.import.columns")}
      lead={!asking && layout.notes.map(({ key, values }) => t(key, values)).join(" ")}
    >
      {asking && (
        <Notice tone="warn">
          {t("files.import.pointOut", {
            fields: unresolved.map((field) => t(`files.fields.${field}`)).join(", "),
          })}
        </Notice>
      )}
      <Form
        key={step}
        action={action}
        values={{ id, step }}
        summary={asking ? undefined : t("files.import.adjust")}
      >
        <div className="overflow-clip rounded-md border border-line empty:hidden">
          <Table
            label={t("files.import.firstRows")}
            rows={firstRows}
            rowKey={({ row }) => String(row)}
            columns={columns.map(({ label }, index) => ({
              header: label,
              cell: ({ cells }: Layout["firstRows"][number]) => (
                <span className="whitespace-nowrap">{cells[index]}</span>
              ),
            }))}
          />
        </div>
        <div className={grid}>
          {fields.map(({ field, required, column }) => (
            <Select
              key={field}
              name={`column.${field}`}
              label={t(`files.fields.${field}`)}
              defaultValue={column === undefined ? "" : columnLetter(column)}
              options={[
                { value: "", label: t(required ? "files.import.choose" : "files.import.noColumn") },
                ...columns,
              ]}
            />
          ))}
        </div>
        <div className={`${grid} border-t border-line pt-4`}>
          {source.sheet === undefined ? (
            <Select
              name="encoding"
              label={t("files.import.encoding")}
              hint={t("files.import.encodingHint", { encoding: source.encoding ?? "" })}
              defaultValue={choices.read.encoding}
              options={[detected, ...encodings.map((value) => ({ value, label: value }))]}
            />
          ) : (
            <Select
              name="sheet"
              label={t("files.import.sheet")}
              defaultValue={source.sheet}
              options={source.sheets.map((value) => ({ value, label: value }))}
            />
          )}
          <Select
            name="decimalMark"
            label={t("files.import.decimalMark")}
            hint={t("files.import.decimalMarkHint")}
            defaultValue={choices.read.decimalMark}
            options={[
              detected,
              { value: ",", label: t("files.import.comma") },
              { value: ".", label: t("files.import.point") },
            ]}
          />
        </div>
        <Submit variant={asking ? "primary" : "secondary"}>{t("files.import.reread")}</Submit>
      </Form>
    </Card>
  );
}
