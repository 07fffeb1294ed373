import type { ReactNode } from "react";
import {
  isMissing,
  noteOf,
  textOf,
  type Blocks,
  type Cell,
  type Column,
  type RowGroup,
} from "@/lib/formats/paper/paper";
import { Alerts } from "./alerts";

// On a phone a row becomes a small card: code and description, then each value under its name.
const labelled =
  "@max-xl:grow @max-xl:basis-0 @max-xl:before:block @max-xl:before:text-[0.85em] @max-xl:before:text-muted @max-xl:before:content-[attr(data-label)]";

function cellClass({ kind, width }: Column, cell: Cell): string {
  const byKind = {
    code: "font-mono text-[0.95em] font-medium @max-xl:w-full",
    figure: `figure @max-xl:text-left @max-xl:last:text-right ${labelled}`,
    text: width
      ? `whitespace-nowrap ${labelled}`
      : "whitespace-pre-line wrap-anywhere @max-xl:w-full",
  };
  const short = textOf(cell).length <= 20;
  const wrapping = kind === "code" ? (short ? "whitespace-nowrap" : "wrap-anywhere") : "";
  const missing = isMissing(cell) ? "font-medium text-warn" : "";
  return `px-2 py-1.5 align-baseline @max-xl:py-0.5 @max-xl:empty:hidden print:py-1 ${byKind[kind]} ${wrapping} ${missing}`;
}

function Head(props: Omit<RowGroup, "rows"> & { span: number }): ReactNode {
  const { heading, tick, title, amount, detail, span } = props;
  const look = heading ? "text-[1.15em] text-accent *:pt-4" : tick ? "bg-accent-soft" : "bg-canvas";
  return (
    <tr className={`break-inside-avoid break-after-avoid @max-xl:block ${look}`}>
      <th
        scope="rowgroup"
        colSpan={span}
        className="px-2 py-1.5 font-semibold wrap-anywhere @max-xl:block"
      >
        <span className="flex flex-wrap items-center gap-x-2">
          {tick && (
            <>
              <span className="hidden size-3 rounded-xs border border-accent bg-white print:block" />
              <span className="text-accent">{tick} </span>
            </>
          )}
          <span className="grow">{heading ?? title} </span>
          {amount && <span className="whitespace-nowrap">{amount}</span>}
        </span>
        {detail && (
          <span className="block text-[0.88em] font-normal whitespace-pre-line text-muted">
            {detail}
          </span>
        )}
      </th>
    </tr>
  );
}

export function PaperTable({ columns, groups }: Blocks["table"]): ReactNode {
  return (
    <table className="mt-3 w-full text-left @max-xl:block">
      <thead className="@max-xl:hidden">
        <tr className="border-b border-accent text-[0.88em] text-muted">
          {columns.map(({ header, kind, width }) => (
            <th
              key={header}
              scope="col"
              style={{ width: width && `${width}pt` }}
              className={`px-2 py-1.5 font-normal ${kind === "figure" ? "figure" : ""}`}
            >
              {header}
            </th>
          ))}
        </tr>
      </thead>
      {groups.map(({ rows, alerts, ...head }, group) => (
        <tbody key={group} className="@max-xl:block">
          {(head.heading ?? head.title ?? head.tick) && <Head {...head} span={columns.length} />}
          {alerts?.length ? (
            <tr className="break-after-avoid @max-xl:block">
              <td colSpan={columns.length} className="@max-xl:block">
                <Alerts alerts={alerts} />
              </td>
            </tr>
          ) : null}
          {rows.map((row, index) => (
            <tr
              key={index}
              className="break-inside-avoid flex-wrap border-b border-line @max-xl:flex @max-xl:py-1.5"
            >
              {columns.map((column, at) => (
                <td
                  key={column.header}
                  data-label={column.header}
                  className={cellClass(column, row[at] ?? "")}
                >
                  {textOf(row[at] ?? "")}
                  {noteOf(row[at] ?? "") && (
                    <span className="block w-max max-w-44 font-sans font-normal whitespace-normal text-muted">
                      {" "}
                      {noteOf(row[at] ?? "")}
                    </span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
