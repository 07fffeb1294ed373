import type { ReactNode } from "react";
import { TableGrid } from "./table-grid";

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** Right-aligned, in tabular figures. */
  figure?: boolean;
  /** Left out at phone width. */
  secondary?: boolean;
  /** A column of buttons: its header is for screen readers only. */
  controls?: boolean;
}

interface Props<Row> {
  label: string;
  rows: Row[];
  rowKey: (row: Row) => string;
  /** `false` leaves a column out, as for a role that may not see it. */
  columns: (Column<Row> | false)[];
  /** Shown in place of a table with no rows. */
  empty?: ReactNode;
}

function cellClass<Row>({ figure, secondary, controls }: Column<Row>): string | undefined {
  const names = [figure && "figure", secondary && "max-md:hidden", controls && "text-right"];
  return names.filter(Boolean).join(" ") || undefined;
}

export function Table<Row>({ label, rows, rowKey, columns, empty }: Props<Row>): ReactNode {
  if (rows.length === 0) return empty;
  const shown = columns.filter((column) => column !== false);
  return (
    <TableGrid
      label={label}
      columns={shown.map((column) => ({
        header: column.header,
        className: cellClass(column),
        unseen: column.controls,
      }))}
      keys={rows.map(rowKey)}
      cells={rows.map((row) => shown.map(({ cell }) => cell(row)))}
    />
  );
}
