import type { Translate } from "@/lib/formats/i18n/translator";
import type { RowProblem } from "./table";

export function problemText(
  t: Translate,
  { field, column = field, problem }: Omit<RowProblem, "row">,
): string {
  const text = t(problem.key, problem.values);
  return column ? t("files.inColumn", { column, text }) : text;
}
