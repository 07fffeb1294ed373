import type { Locale } from "@/lib/formats/i18n/locales";
import type { OutputTable } from "./cells";
import { writeCsv } from "./write-csv";
import { writeXlsx } from "./xlsx/write-xlsx";

export type { OutputCell, OutputTable } from "./cells";

export const tableFormats = ["xlsx", "excel-csv", "csv"] as const;
export type TableFormat = (typeof tableFormats)[number];

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** The file, chunk by chunk. `locale` decides the separator and decimal mark of `excel-csv`. */
export function writeTable(
  table: OutputTable,
  format: TableFormat,
  locale: Locale,
): AsyncGenerator<Uint8Array> {
  if (format === "xlsx") return writeXlsx(table);
  return writeCsv(table, format === "excel-csv" ? locale : undefined);
}

/** What a `download` route returns. It pulls rows as fast as the client reads. `name` has no extension. */
export function tableDownload(
  table: OutputTable,
  format: TableFormat,
  locale: Locale,
  name: string,
): { fileName: string; mimeType: string; body: ReadableStream<Uint8Array> } {
  const chunks = writeTable(table, format, locale);
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await chunks.return(undefined);
    },
  });
  return format === "xlsx"
    ? { fileName: `${name}.xlsx`, mimeType: XLSX_TYPE, body }
    : { fileName: `${name}.csv`, mimeType: "text/csv; charset=utf-8", body };
}
