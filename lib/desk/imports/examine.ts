import { accountListSpec } from "@/lib/desk/accounts/import-columns";
import { placeFamilies } from "@/lib/desk/accounts/import-families";
import { planAccounts } from "@/lib/desk/accounts/import-plan";
import { getCompany } from "@/lib/desk/company/company";
import type { Transaction } from "@/lib/platform/database/client";
import type { Import } from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";
import type { TableSpec } from "@/lib/formats/files/columns";
import { readTable } from "@/lib/formats/files/read-table";
import type { Table } from "@/lib/formats/files/table";
import { planNetPrices } from "@/lib/desk/catalogue/importing/plan-net-prices";
import { planPrices } from "@/lib/desk/catalogue/importing/plan-prices";
import { netPriceSpec, priceListSpec } from "@/lib/desk/catalogue/price-files/price-columns";
import type { ImportField, Plan } from "@/lib/platform/import-plan";
import { readChoices, type Choices, type Effect, type Layout } from "./records";

const SHOWN_ROWS = 50;
const SAMPLE_ROWS = 4;

interface Examined {
  layout: Layout;
  /** Absent until every column is settled. */
  makePlan?: (tx: Transaction) => Promise<Plan>;
}

async function examineAs<Field extends ImportField>(
  record: Import,
  spec: TableSpec<Field>,
  plan: (table: Table<Field>, tx: Transaction, choices: Choices) => Promise<Plan>,
  /** Takes the columns that a specification cannot list, before any is reported as unread. */
  placeMore?: (table: Table<Field>) => void,
): Promise<Examined> {
  const choices = readChoices(record.choices);
  const { currency } = await getCompany();
  const table = await readTable(record.bytes, spec, { ...choices.read, currency });
  placeMore?.(table);
  const short = (cell: unknown): string =>
    String(cell ?? "")
      .slice(0, 60)
      .toWellFormed();
  const layout: Layout = {
    source: table.source,
    fields: table.fields.map((field) => ({
      field,
      required: spec.required.includes(field),
      column: table.columns[field],
    })),
    unresolved: table.unresolved,
    doubts: table.doubts,
    notes: table.notes,
    titles: table.titles.map(short),
    firstRows: table.rows
      .slice(0, SAMPLE_ROWS)
      .map(({ row, cells }) => ({ row, cells: Array.from(cells, short) })),
  };
  return layout.unresolved.length > 0
    ? { layout }
    : { layout, makePlan: (tx) => plan(table, tx, choices) };
}

/** Reads an import's file as its kind of list, with the manager's choices. */
export function examine(record: Import): Promise<Examined> {
  switch (record.kind) {
    case "prices":
      return examineAs(record, priceListSpec, (table, tx, { list }) =>
        planPrices(table, tx, { name: list, fileName: record.fileName }),
      );
    case "netPrices":
      return examineAs(record, netPriceSpec, (table, tx) =>
        planNetPrices(table, tx, found(record.accountId)),
      );
    case "accounts":
      return examineAs(
        record,
        accountListSpec,
        (table, tx, { locale }) => planAccounts(table, tx, locale),
        placeFamilies,
      );
  }
}

export function effectOf({
  changes,
  unchanged,
  problems,
  absent,
  catalogue,
}: Plan & Pick<Effect, "catalogue">): Effect {
  const created = changes.filter(({ before }) => !before);
  const changed = changes.filter(({ before }) => before);
  const faulty = new Set(problems.map(({ row }) => row)).size;
  return {
    counts: { created: created.length, changed: changed.length, unchanged, faulty, absent },
    catalogue,
    created: created.slice(0, SHOWN_ROWS),
    changed: changed.slice(0, SHOWN_ROWS),
    problems: problems.slice(0, SHOWN_ROWS),
  };
}
