import type { Correction } from "../base/types";
import { put } from "./steps";
import { EPSILON, firstAtLeast } from "./tables";

/** Rows of [small pulley, kW at each speed]. A row stops where the table's blank corner starts. */
export interface PrintedTable {
  rpm: number[];
  rows: [number, number[]][];
}

export interface Erratum {
  size: number;
  rpm: number;
  ratio?: number;
  printed: number;
  used: number;
}

/** A cell that went into an interpolated rating. */
export interface CellRead {
  weight: number;
  kw: number;
  erratum?: Erratum;
}

export class RatingTable {
  readonly sizes: Float64Array;
  private readonly rpm: Float64Array;
  /** Row after row; NaN in the blank corner. */
  private readonly kw: Float64Array;

  constructor(
    { rpm, rows }: PrintedTable,
    private readonly errata: Erratum[] = [],
  ) {
    this.rpm = Float64Array.from(rpm);
    this.sizes = Float64Array.from(rows, ([size]) => size);
    this.kw = Float64Array.from(
      rows.flatMap(([, cells], row) =>
        rpm.map((_, column) => this.erratum(row, column)?.used ?? cells[column] ?? NaN),
      ),
    );
  }

  /** The highest speed printed for the row nearest to this size. */
  topRpm(size: number): number {
    const row = Math.min(firstAtLeast(this.sizes, size), this.sizes.length - 1);
    return this.rpm.findLast((_, column) => !Number.isNaN(this.cell(row, column, 1)))!;
  }

  /**
   * Interpolates, and scales in proportion below the lowest speed. Undefined outside the rows,
   * past the highest speed and in the blank corner.
   */
  read(size: number, rpm: number, cells?: CellRead[], weight = 1): number | undefined {
    const { sizes } = this;
    if (size < sizes[0]! - EPSILON || size > sizes[sizes.length - 1]! + EPSILON) return undefined;
    const column = firstAtLeast(this.rpm, rpm);
    if (column === this.rpm.length) return undefined;
    const row = firstAtLeast(sizes, size);
    const over = sizes[row]! - size;
    const share = over <= EPSILON ? 0 : over / (sizes[row]! - sizes[row - 1]!);
    const low = share && this.readRow(row - 1, column, rpm, weight * share, cells);
    const kw = low + this.readRow(row, column, rpm, weight * (1 - share), cells);
    return Number.isNaN(kw) ? undefined : kw;
  }

  private readRow(
    row: number,
    column: number,
    rpm: number,
    weight: number,
    cells?: CellRead[],
  ): number {
    const above = this.rpm[column]!;
    if (column === 0) return this.cell(row, 0, (weight * rpm) / above, cells);
    const share = (above - rpm) / (above - this.rpm[column - 1]!);
    return (
      this.cell(row, column - 1, weight * share, cells) +
      this.cell(row, column, weight * (1 - share), cells)
    );
  }

  private cell(row: number, column: number, weight: number, cells?: CellRead[]): number {
    const kw = this.kw[row * this.rpm.length + column]!;
    if (cells && weight > EPSILON) cells.push({ weight, kw, erratum: this.erratum(row, column) });
    return weight * kw;
  }

  private erratum(row: number, column: number): Erratum | undefined {
    return this.errata.find(
      ({ size, rpm }) => size === this.sizes[row] && rpm === this.rpm[column],
    );
  }
}

/** The interpolation as a sum that can be checked by hand. */
export function weightedSum(cells: CellRead[]): string {
  return cells.map(({ weight, kw }) => put`${weight} × ${kw}`).join(" + ");
}

export function corrections(cells: CellRead[], profile: string, symbol: "z" | "d"): Correction[] {
  return cells.flatMap(({ erratum }) => {
    if (!erratum) return [];
    const { size, rpm, ratio, printed, used } = erratum;
    const cell = `${profile}; ${symbol} = ${size}; n = ${rpm}${ratio ? `; i = ${ratio}` : ""}`;
    return [{ cell, printed, used }];
  });
}
