import { problemText } from "@/lib/formats/files/problem-text";
import { readTable } from "@/lib/formats/files/read-table";
import { priceListSpec } from "@/lib/desk/catalogue/price-files/price-columns";
import type { PriceField } from "@/lib/desk/catalogue/price-files/price-fields";
import { readPriceList, type PriceList } from "@/lib/desk/catalogue/price-files/read-price-list";
import type { Table } from "@/lib/formats/files/table";
import { t } from "./language";
import type { FileOptions } from "./file-options";
import { print, textTable, warn } from "./output";
import { previewRows, type PreviewRow } from "./preview-rows";
import { readInput } from "./read-input";

const DESCRIPTION_WIDTH = 50;

function priceTable(rows: PreviewRow[]): string {
  return textTable(rows, [
    { header: t("files.import.row"), cell: ({ row }) => String(row), figure: true },
    { header: t("files.fields.code"), cell: ({ code }) => code },
    { header: t("files.fields.brand"), cell: ({ brand }) => brand },
    { header: t("files.fields.part"), cell: ({ part, doubt }) => part?.code ?? (doubt ? "?" : "") },
    { header: t("prices.from"), cell: ({ minQuantity }) => String(minQuantity), figure: true },
    {
      header: t("files.fields.price"),
      cell: ({ price }) => price ?? t("prices.onRequest"),
      figure: true,
    },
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

/** A price list, with what was left unread said on standard error. */
export async function readPrices(
  file: string,
  { column, vat, ...options }: Omit<FileOptions, "json">,
): Promise<PriceList & { table: Table<PriceField> }> {
  const table = await readTable(await readInput(file), priceListSpec, {
    ...options,
    columns: column,
    vatPct: vat,
  });
  table.requireColumns();
  const list = await readPriceList(table);
  for (const note of table.notes) warn(t(note.key, note.values));
  return { ...list, table };
}

export async function previewPrices(
  file: string,
  { json, ...options }: FileOptions,
): Promise<void> {
  const list = await readPrices(file, options);
  const rows = previewRows(list.rows);
  const problems = list.problems.map((problem) => ({
    row: problem.row,
    field: problem.field,
    message: problemText(t, problem),
  }));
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
