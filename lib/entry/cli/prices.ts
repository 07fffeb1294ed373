import { problemText } from "@/lib/formats/files/problem-text";
import { readTable } from "@/lib/formats/files/read-table";
import { priceListSpec } from "@/lib/desk/catalogue/price-columns";
import { readPriceList, type PriceRow } from "@/lib/desk/catalogue/read-price-list";
import { priceCode } from "@/lib/desk/catalogue/price-rules";
import { t } from "./language";
import type { FileOptions } from "./offline";
import { print, textTable, warn } from "./output";
import { readInput } from "./read-input";

const DESCRIPTION_WIDTH = 50;

function priceTable(rows: PriceRow[]): string {
  return textTable(rows, [
    { header: t("files.import.row"), cell: ({ row }) => String(row), figure: true },
    { header: t("files.fields.code"), cell: ({ code }) => code },
    { header: t("prices.from"), cell: ({ minQuantity }) => String(minQuantity), figure: true },
    { header: t("files.fields.price"), cell: ({ price }) => price ?? "", figure: true },
    { header: t("files.fields.cost"), cell: ({ cost }) => cost ?? "", figure: true },
    {
      header: t("files.fields.leadTimeDays"),
      cell: (row) => String(row.leadTimeDays ?? ""),
      figure: true,
    },
    { header: t("files.fields.erpItem"), cell: ({ erpItem }) => erpItem },
    {
      header: t("files.fields.description"),
      cell: ({ description: text }) =>
        text.length > DESCRIPTION_WIDTH ? `${text.slice(0, DESCRIPTION_WIDTH - 1)}…` : text,
    },
  ]);
}

export async function previewPrices(
  file: string,
  { json, column, ...options }: FileOptions,
): Promise<void> {
  const table = await readTable(await readInput(file), priceListSpec, {
    ...options,
    columns: column,
  });
  table.requireColumns();
  const list = await readPriceList(table);
  const rows = list.rows.map((row) => ({ ...row, code: priceCode(row.code) }));
  const problems = list.problems.map((problem) => ({
    row: problem.row,
    field: problem.field,
    message: problemText(t, problem),
  }));
  for (const note of table.notes) warn(t(note.key, note.values));
  if (json) {
    await print(`${JSON.stringify({ rows, problems }, null, 2)}\n`);
    return;
  }
  const parts = [
    priceTable(rows),
    problems
      .map(
        (problem) =>
          `${t("files.inColumn", { column: t("cli.row", { row: problem.row }), text: problem.message })}\n`,
      )
      .join(""),
    `${t("cli.priceSummary", { prices: list.rows.length, problems: problems.length })}\n`,
  ];
  await print(parts.filter(Boolean).join("\n"));
}
