import { inferDecimalMark, type DecimalMark } from "@/lib/formats/input/number";
import type { GridRow } from "./grid";

/** The decimal mark that the typed values of some columns prove. Each set is gone through once. */
export class DecimalMarks {
  private readonly known = new Map<string, DecimalMark | undefined>();

  constructor(private readonly rows: readonly GridRow[]) {}

  of(columns: number[]): DecimalMark | undefined {
    const key = columns.join();
    if (!this.known.has(key)) this.known.set(key, inferDecimalMark(this.typedValues(columns)));
    return this.known.get(key);
  }

  private *typedValues(columns: number[]): Generator<string> {
    for (const index of columns) {
      for (const { cells } of this.rows) {
        const cell = cells[index];
        if (typeof cell === "string") yield cell.replace(/(?<=\d)\s*[a-z%/]+$/i, "");
      }
    }
  }
}
