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
  readonly sizes: number[];
  private readonly rpm: number[];
  private readonly kw: number[][];

  constructor(
    printed: PrintedTable,
    private readonly errata: Erratum[] = [],
  ) {
    this.rpm = printed.rpm;
    this.sizes = printed.rows.map(([size]) => size);
    this.kw = printed.rows.map(([, cells], row) =>
      cells.map((kw, column) => this.erratum(row, column)?.used ?? kw),
    );
  }

  /** The highest speed printed for the row nearest to this size. */
  topRpm(size: number): number {
    const row = Math.min(firstAtLeast(this.sizes, size), this.sizes.length - 1);
    return this.rpm[this.kw[row]!.length - 1]!;
  }

  /**
   * Interpolates, and scales in proportion below the lowest speed. Undefined outside the rows,
   * past the highest speed and in the blank corner.
   */
  read(size: number, rpm: number, cells?: CellRead[], weight = 1): number | undefined {
    const row = firstAtLeast(this.sizes, size);
    const above = this.sizes[row];
    if (above === undefined) return undefined;
    if (above - size <= EPSILON) return this.readRow(row, rpm, cells, weight);
    if (row === 0) return undefined;
    const share = (above - size) / (above - this.sizes[row - 1]!);
    const low = this.readRow(row - 1, rpm, cells, weight * share);
    const high = this.readRow(row, rpm, cells, weight * (1 - share));
    return low === undefined || high === undefined ? undefined : low + high;
  }

  private readRow(
    row: number,
    rpm: number,
    cells: CellRead[] | undefined,
    weight: number,
  ): number | undefined {
    const column = firstAtLeast(this.rpm, rpm);
    if (column >= this.kw[row]!.length) return undefined;
    const above = this.rpm[column]!;
    if (column === 0) return this.cell(row, 0, cells, (weight * rpm) / above);
    const share = (above - rpm) / (above - this.rpm[column - 1]!);
    return (
      this.cell(row, column - 1, cells, weight * share) +
      this.cell(row, column, cells, weight * (1 - share))
    );
  }

  private cell(row: number, column: number, cells: CellRead[] | undefined, weight: number): number {
    const kw = this.kw[row]![column]!;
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
