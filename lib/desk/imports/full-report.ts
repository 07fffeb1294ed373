import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import { problemText } from "@/lib/formats/files/problem-text";
import type { OutputCell, OutputTable } from "@/lib/formats/files/write-table";
import type { Translate } from "@/lib/formats/i18n/translator";
import { examine } from "./examine";
import { moneyFields, type FieldValue, type ImportField } from "@/lib/platform/import-plan";

function cell(field: ImportField, value: FieldValue | undefined): OutputCell {
  return moneyFields.includes(field) && value ? { decimal: String(value) } : (value ?? null);
}

/** Every problem and every change of a previewed import, a line for each value. */
export async function fullReport(_actor: Manager, id: string, t: Translate): Promise<OutputTable> {
  const record = found(await db.import.findUnique({ where: { id, status: "previewed" } }));
  const { problems, changes } = await found((await examine(record)).makePlan)(db);
  function* rows(): Generator<OutputCell[]> {
    for (const problem of problems) {
      yield [problem.row, t("files.import.problem"), null, null, null, problemText(t, problem)];
    }
    for (const { row, subject, before, after } of changes) {
      const effect = t(before ? "files.import.counts.changed" : "files.import.counts.created");
      for (const field of Object.keys(after) as ImportField[]) {
        yield [
          row,
          effect,
          subject,
          t(`files.fields.${field}`),
          cell(field, before?.[field]),
          cell(field, after[field]),
        ];
      }
    }
  }
  const subject = t(record.kind === "accounts" ? "files.fields.name" : "files.fields.code");
  const header = [
    t("files.import.row"),
    t("common.status"),
    subject,
    t("files.import.field"),
    t("files.import.before"),
    t("files.import.after"),
  ];
  return { header, rows: rows(), widths: [8, 14, 28, 20, 28, 60] };
}
