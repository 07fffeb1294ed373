import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import { problemText } from "@/lib/formats/files/problem-text";
import {
  moneyFields,
  type Change,
  type FieldValue,
  type ImportField,
} from "@/lib/platform/import-plan";
import type { Effect, ImportView } from "@/lib/desk/imports/records";
import { pageWords } from "@/lib/entry/web/words";
import type { Words } from "@/lib/formats/i18n/words";

export function EffectCounts({ counts }: { counts: Effect["counts"] }): ReactNode {
  const { t, f } = pageWords();
  return (
    <dl className="grid grid-cols-2 gap-3 md:grid-cols-4">
      {(["created", "changed", "unchanged", "faulty"] as const).map((name) => (
        <div key={name} className="rounded-lg border border-line bg-white px-4 py-3 shadow-card">
          <dt className="text-xs text-muted">{t(`files.import.counts.${name}`)}</dt>
          <dd
            className={`text-2xl font-semibold tabular-nums ${name === "faulty" && counts.faulty > 0 ? "text-bad" : ""}`}
          >
            {f.number(counts[name])}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function valueText({ t, f }: Words, field: ImportField, value: FieldValue): string {
  if (value === null || value === "") return "–";
  if (typeof value === "number") return f.number(value);
  if (moneyFields.includes(field)) return f.unitPrice(value);
  if (/discountPct$/i.test(field)) return f.percent(value);
  if (field === "vatTreatment") return t(`accounts.vatTreatments.${value as "domestic"}`);
  return field === "locale" ? t(`common.locales.${value as "en"}`) : value;
}

function Details({
  words,
  change: { before, after },
}: {
  words: Words;
  change: Change;
}): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-5 gap-y-0.5 tabular-nums">
      {(Object.keys(after) as ImportField[]).map((field) => (
        <li key={field}>
          <span className="text-xs text-muted">{words.t(`files.fields.${field}`)}</span>{" "}
          {before?.[field] !== undefined && (
            <>
              <del className="text-muted">{valueText(words, field, before[field])}</del> →{" "}
            </>
          )}
          {valueText(words, field, after[field] ?? null)}
        </li>
      ))}
    </ul>
  );
}

export function EffectRows({
  kind,
  effect,
}: {
  kind: ImportView["kind"];
  effect: Effect;
}): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const partial = (rows: { row: number }[], total: number): string | false => {
    const shown = new Set(rows.map(({ row }) => row)).size;
    return shown < total && t("files.import.firstOf", { shown, total });
  };
  const rowColumn = {
    header: t("files.import.row"),
    cell: ({ row }: { row: number }) => f.number(row),
  };
  return (
    <>
      {effect.problems.length > 0 && (
        <Card
          flush
          title={t("files.import.counts.faulty")}
          lead={partial(effect.problems, effect.counts.faulty)}
        >
          <Table
            label={t("files.import.counts.faulty")}
            rows={effect.problems}
            rowKey={({ row, field }) => `${row} ${field}`}
            columns={[
              rowColumn,
              { header: t("files.import.problem"), cell: (problem) => problemText(t, problem) },
            ]}
          />
        </Card>
      )}
      {(["changed", "created"] as const)
        .filter((name) => effect[name].length > 0)
        .map((name) => (
          <Card
            key={name}
            flush
            title={t(`files.import.counts.${name}`)}
            lead={partial(effect[name], effect.counts[name])}
          >
            <Table
              label={t(`files.import.counts.${name}`)}
              rows={effect[name]}
              rowKey={({ row }) => String(row)}
              columns={[
                { ...rowColumn, secondary: true },
                {
                  header: t(kind === "accounts" ? "files.fields.name" : "files.fields.code"),
                  cell: ({ subject }) => (
                    <span className={kind === "accounts" ? "font-medium" : "code"}>{subject}</span>
                  ),
                },
                {
                  header: t("files.import.values"),
                  cell: (change) => <Details words={words} change={change} />,
                },
              ]}
            />
          </Card>
        ))}
    </>
  );
}
