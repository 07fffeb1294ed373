import type { ReactNode } from "react";
import type { Page } from "@/lib/platform/database/paging";
import { href, type Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { ButtonLink } from "./button";
import { Card } from "./card";
import { DayRange, type DayRangeProps } from "./day-range";
import { Empty } from "./empty";
import { Pager } from "./pager";
import { Table, type Column } from "./table";

export interface Option {
  value: string;
  label: string;
}

export interface Filter {
  name: string;
  label: string;
  /** The first option is the unfiltered list, and has the value "". */
  options: Option[];
}

interface Props<Row> {
  label: string;
  path: string;
  query: Query;
  page: Page<Row>;
  rowKey: (row: Row) => string;
  columns: (Column<Row> | false)[];
  filters?: Filter[];
  /** Adds a period to the filters. */
  days?: DayRangeProps;
  /** Shown when there is nothing at all, as opposed to nothing that matches. */
  empty: ReactNode;
  /** Wraps the table, as in a form that its rows have fields of. */
  around?: (table: ReactNode) => ReactNode;
}

/** A searched, filtered and paged table. Its whole state is in the address. */
export function List<Row>(props: Props<Row>): ReactNode {
  const { label, path, query, page, rowKey, columns, filters = [], days, empty } = props;
  const { around = (table: ReactNode): ReactNode => table } = props;
  const { t } = pageWords();
  const asked = ["q", "page", ...(days ? ["from", "to"] : []), ...filters.map(({ name }) => name)];
  const narrowed = asked.some((name) => query[name]);
  const carried = Object.entries(query).filter(([name]) => !asked.includes(name));
  const noMatch = (
    <Empty text={t("common.list.noMatch")}>
      <ButtonLink href={path}>{t("common.list.clear")}</ButtonLink>
    </Empty>
  );
  return (
    <Card flush>
      <form
        key={href(path, query)}
        role="search"
        aria-label={label}
        action={path}
        className="flex flex-wrap gap-2 border-b border-line p-3"
      >
        {carried.map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <input
          type="search"
          name="q"
          defaultValue={query.q}
          aria-label={t("common.list.search")}
          placeholder={t("common.list.search")}
          className="control max-w-sm flex-1 basis-40 md:basis-32"
        />
        {filters.map(({ name, label, options }) => (
          <select
            key={name}
            name={name}
            aria-label={label}
            defaultValue={query[name]}
            className="control w-auto max-w-full"
          >
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
        ))}
        {days && <DayRange {...days} />}
        <button className="button button-secondary">{t("common.list.apply")}</button>
      </form>
      {around(
        <Table
          label={label}
          rows={page.items}
          rowKey={rowKey}
          columns={columns}
          empty={narrowed ? noMatch : empty}
        />,
      )}
      <Pager path={path} query={query} page={page} />
    </Card>
  );
}
