import type { ReactNode } from "react";
import { Input, Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import type { Option } from "@/components/ui/list";
import { Notice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import { columnLetter } from "@/lib/formats/files/cells";
import { encodings } from "@/lib/formats/files/encodings";
import { UNDECIDED } from "@/lib/formats/files/spec";
import type { Message } from "@/lib/formats/i18n/translator";
import type { FormAction } from "@/lib/platform/forms/state";
import type { ImportView, Layout } from "@/lib/desk/imports/records";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  job: ImportView;
  layout: Layout;
  action: FormAction;
}

const grid = "grid grid-cols-[repeat(auto-fill,minmax(min(13rem,100%),1fr))] gap-4";

function wayOut(
  { key }: Message,
  required: boolean,
): `form${"" | "Required" | "Vat" | "Quantity"}` {
  if (key === "lists.doubt.vat") return "formVat";
  if (key === "lists.doubt.quantity") return "formQuantity";
  return required ? "formRequired" : "form";
}

/** Which column holds what. It is folded away when the titles were recognised. */
export function LayoutForm({ job: { id, kind, step, choices }, layout, action }: Props): ReactNode {
  const { t, f } = pageWords();
  const { source, fields, unresolved, doubts = [], firstRows } = layout;
  const columns = layout.titles.map((title, index) => ({
    value: columnLetter(index),
    label: [columnLetter(index), title].filter(Boolean).join(" · "),
  }));
  const asking = unresolved.length > 0;
  const detected = { value: "", label: t("files.import.detected") };
  const doubtAbout = (field: string): Message | undefined =>
    doubts.find(({ values }) => values?.field === field);
  const unexplained = unresolved.filter((field) => !doubtAbout(field));
  /** The choices other than a column. The first is the default of a field that has none. */
  const without = ({ field, required, column }: Layout["fields"][number]): Option[] => {
    if (required) return [{ value: UNDECIDED, label: t("files.import.choose") }];
    if (unresolved.includes(field)) {
      return [
        { value: UNDECIDED, label: t("lists.undecided") },
        { value: "", label: t("lists.leaveOut") },
      ];
    }
    const open = column === undefined && choices.read.columns?.[field] !== "";
    return [{ value: open ? UNDECIDED : "", label: t("files.import.noColumn") }];
  };
  return (
    <Card
      title={t("files.import.columns")}
      lead={!asking && layout.notes.map(({ key, values }) => t(key, values)).join(" ")}
    >
      {unexplained.length > 0 && (
        <Notice tone="warn">
          {t("files.import.pointOut", {
            fields: unexplained.map((field) => t(`files.fields.${field}`)).join(", "),
          })}
        </Notice>
      )}
      {fields.map(({ field, required }) => {
        const doubt = doubtAbout(field);
        return (
          doubt && (
            <Notice key={field} tone="warn">
              {t(doubt.key, doubt.values)}{" "}
              {t(`lists.settle.${wayOut(doubt, required)}`, { field: t(`files.fields.${field}`) })}
            </Notice>
          )
        );
      })}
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
          {fields.map((one) => (
            <Select
              key={one.field}
              name={`column.${one.field}`}
              label={t(`files.fields.${one.field}`)}
              defaultValue={
                one.column === undefined ? without(one)[0]?.value : columnLetter(one.column)
              }
              options={[...without(one), ...columns]}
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
          {kind !== "accounts" && (
            <>
              <Input
                name="per"
                label={t("lists.options.per")}
                hint={t("lists.options.perHint")}
                inputMode="numeric"
                defaultValue={choices.read.per?.toString()}
              />
              <Input
                name="vatPct"
                label={t("lists.options.vat")}
                hint={t("lists.options.vatHint")}
                unit="%"
                inputMode="decimal"
                defaultValue={choices.read.vatPct && f.input(choices.read.vatPct)}
              />
            </>
          )}
        </div>
        <Submit variant={asking ? "primary" : "secondary"}>{t("files.import.reread")}</Submit>
      </Form>
    </Card>
  );
}
