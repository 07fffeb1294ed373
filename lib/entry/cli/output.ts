import { cleanText } from "@/lib/formats/files/grid";

/** Resolves once the text is with the reader; false if the reader has gone. */
export function print(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}

/** Users' text can hold control characters, which a terminal would obey. */
export function warn(text: string): void {
  console.error(cleanText(text));
}

/** Prints items as they are made, so that a long answer is never held in memory. */
export async function printJsonArray(items: Iterable<unknown>): Promise<void> {
  let separator = "[\n";
  for (const item of items) {
    if (!(await print(separator + `  ${JSON.stringify(item, null, 2).replaceAll("\n", "\n  ")}`)))
      return;
    separator = ",\n";
  }
  await print(separator === "[\n" ? "[]\n" : "\n]\n");
}

export interface TextColumn<Row> {
  header: string;
  cell: (row: Row) => string;
  figure?: boolean;
}

/** Aligned columns; one that is empty throughout is left out. */
export function textTable<Row>(rows: Row[], columns: TextColumn<Row>[]): string {
  const padded = columns.flatMap(({ header, cell, figure }) => {
    const cells = rows.map((row) => cell(row).replace(/\s+/g, " "));
    if (cells.every((text) => text === "")) return [];
    const width = cells.reduce((widest, text) => Math.max(widest, text.length), header.length);
    return [
      [header, "-".repeat(width), ...cells].map((text) =>
        figure ? text.padStart(width) : text.padEnd(width),
      ),
    ];
  });
  return (padded[0] ?? [])
    .map(
      (_, line) =>
        `${padded
          .map((column) => column[line])
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
