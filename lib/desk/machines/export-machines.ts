import { isoDay } from "@/lib/formats/days";
import { UserError } from "@/lib/formats/errors";
import type { OutputCell, OutputTable } from "@/lib/formats/files/write-table";
import type { Translate } from "@/lib/formats/i18n/translator";
import type { Query } from "@/lib/formats/url";
import type { Actor } from "@/lib/platform/auth/actor";
import { inBatches } from "@/lib/platform/database/batches";
import { db } from "@/lib/platform/database/client";
import type { Fitted } from "./calculation";
import { loadMachines, type FullMachine } from "./find-machine";
import { selectedIds } from "./list-machines";
import { machinesPerAccount } from "./save-machine";

const figures = [
  "motorKw",
  "absorbedKw",
  "driverRpm",
  "hoursPerDay",
  "driverShaftMm",
  "drivenShaftMm",
] as const;

type Column = [
  header: string,
  cell: (machine: FullMachine, drive: Partial<Fitted>) => OutputCell | undefined,
];

/** Under the titles that a survey's columns are known by, so that the file can be read again. */
function columnsOf(t: Translate, accounts: Map<string, string>): Column[] {
  const survey = (name: "driverPulley" | "drivenPulley" | "beltCode" | "belts"): string =>
    t(`enquiries.survey.columns.${name}`);
  return [
    [t("machines.site.title"), ({ site }) => site.name],
    [t("machines.tag"), ({ tag }) => tag],
    [t("common.name"), ({ name }) => name],
    [t("machines.drive"), (_, { name }) => name],
    [t("files.template.quantity"), (_, { quantity }) => quantity],
    [survey("beltCode"), (_, { beltCode }) => beltCode],
    [
      survey("belts"),
      (_, { beltCount, calculation }) =>
        calculation?.drive.belt.teeth ? null : (calculation?.drive.belt.ribs ?? beltCount),
    ],
    [
      survey("driverPulley"),
      (_, { calculation }) => calculation?.existing && calculation.drive.driver.code,
    ],
    [
      survey("drivenPulley"),
      (_, { calculation }) => calculation?.existing && calculation.drive.driven.code,
    ],
    [
      t("files.template.machine"),
      (_, { calculation }) =>
        calculation?.existing?.machine && t(`engine.machines.${calculation.existing.machine}`),
    ],
    ...figures.map((name): Column => [
      t(`files.template.${name}`),
      (_, { calculation }) => calculation?.existing?.[name],
    ]),
    [
      t("files.template.primeMover"),
      (_, { calculation }) =>
        calculation?.existing && t(`engine.primeMovers.${calculation.existing.primeMover}`),
    ],
    [t("machines.interval"), ({ intervalMonths }) => intervalMonths],
    [t("machines.due.title"), ({ dueOn }) => dueOn && { date: isoDay(dueOn) }],
    [t("machines.notes"), ({ notes }) => notes],
    [t("common.account"), ({ accountId }) => accounts.get(accountId)],
  ];
}

/** A row for each fitted drive of the machines that the query selects, and for each machine with none. */
export async function exportMachines(
  actor: Actor,
  query: Query,
  t: Translate,
): Promise<OutputTable> {
  const ids = await selectedIds(actor, query, machinesPerAccount);
  if (ids.length > machinesPerAccount)
    throw new UserError("machines.exportTooMany", { max: machinesPerAccount });
  const accounts = await db.account.findMany({
    where: { machines: { some: {} } },
    select: { id: true, name: true },
  });
  const columns = columnsOf(t, new Map(accounts.map(({ id, name }) => [id, name])));
  async function* rows(): AsyncGenerator<OutputCell[]> {
    for (const batch of inBatches(ids, 250)) {
      for (const machine of await loadMachines(db, { id: { in: batch } })) {
        for (const drive of machine.drives.length > 0 ? machine.drives : [{}]) {
          yield columns.map(([, cell]) => cell(machine, drive) ?? null);
        }
      }
    }
  }
  return {
    header: columns.map(([header]) => header),
    rows: rows(),
    widths: [18, 14, 30, 14, 10, 16, 16, 16, 16, 26],
  };
}
