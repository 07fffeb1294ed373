"use client";

import type { ReactNode } from "react";

interface Props {
  label: string;
  columns: { header: string; className: string | undefined; unseen: boolean | undefined }[];
  keys: string[];
  /** By row, then by column. */
  cells: ReactNode[][];
}

export function TableGrid({ label, columns, keys, cells }: Props): ReactNode {
  return (
    <div
      role="region"
      aria-label={label}
      tabIndex={0}
      className="relative overflow-x-auto -outline-offset-2"
    >
      <table className="data-table">
        <thead>
          <tr>
            {columns.map(({ header, className, unseen }) => (
              <th key={header} scope="col" className={className}>
                {unseen ? <span className="sr-only">{header}</span> : header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {cells.map((row, index) => (
            <tr key={keys[index]} className="hover:bg-canvas/60">
              {columns.map(({ header, className }, at) => (
                <td key={header} className={className}>
                  {row[at]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
