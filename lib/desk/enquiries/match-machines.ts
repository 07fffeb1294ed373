import { groupBy } from "@/lib/desk/catalogue/articles/article";
import { isSameDrive, type Fitted, type NewDrive } from "@/lib/desk/machines/calculation";
import { keyOf, loadMachines, type FullMachine } from "@/lib/desk/machines/find-machine";
import type { Transaction } from "@/lib/platform/database/client";
import type { EnquiryRow } from "@/lib/platform/database/generated/client";
import { driveOfRow, readSiteRow } from "./site-row";

/** The rows of a survey that are one machine's. */
export interface Surveyed {
  site: string;
  tag: string;
  rows: EnquiryRow[];
  /** Absent for a new one. */
  machine: FullMachine | undefined;
}

export function drivesOf(rows: EnquiryRow[]): NewDrive[] {
  return rows.flatMap(({ content, driveName, quantity }) => {
    const drive = driveOfRow(readSiteRow(content));
    return drive ? { ...drive, quantity, ...(driveName && { name: driveName }) } : [];
  });
}

const placeOf = (site: string, tag: string): string => `${keyOf(site)}\n${keyOf(tag)}`;

const numbered = (tag: string, count: number): string => (count > 1 ? `${tag} (${count})` : tag);

/** The machines of that tag, numbered or not, on that site or on none. */
async function findNamesakes(
  tx: Transaction,
  accountId: string,
  { site, name }: EnquiryRow,
): Promise<FullMachine[]> {
  const key = keyOf(name);
  const machines = await loadMachines(tx, {
    accountId,
    site: { key: { in: [keyOf(site), ""] } },
    OR: [{ key }, { key: { startsWith: key }, tag: { endsWith: ")" } }],
  });
  return machines.filter(
    (one) => one.key === key || keyOf(one.tag.replace(/ \(\d+\)$/, "")) === key,
  );
}

/**
 * Rows of one site and tag are one machine if each names its drive, or if the machine is known to
 * have that many. Otherwise each is a machine, and the later ones are numbered: "M-01 (2)". A row goes to
 * the namesake that already has its drive, so the order of the rows does not matter.
 */
function matchGroup(
  group: EnquiryRow[],
  namesakes: FullMachine[],
  otherPlaces: Set<string>,
): Surveyed[] {
  const [{ site, name }] = group as [EnquiryRow];
  const here = namesakes.filter((one) => one.site.key === keyOf(site));
  const isOne =
    new Set(group.map(({ driveName }) => driveName)).size === group.length ||
    (here.length === 1 && here[0]!.drives.length >= group.length);
  const free = new Set(namesakes);
  const matched = (isOne ? [group] : group.map((row) => [row])).map((rows) => {
    const drives = drivesOf(rows);
    const isListed = (one: Fitted): boolean => drives.some((drive) => isSameDrive(one, drive));
    // A machine of no site is this one only while its site has no other of that tag.
    const candidates = [...free].filter((one) => here.includes(one) || here.length === 0);
    const machine = candidates.find((one) => one.drives.some(isListed));
    if (machine) free.delete(machine);
    return { rows, machine };
  });

  const kept = here.filter((one) => !free.has(one));
  const isTaken = (tag: string): boolean =>
    otherPlaces.has(placeOf(site, tag)) || kept.some(({ key }) => key === keyOf(tag));
  let count = 0;
  return matched.map(({ rows, machine }) => {
    if (machine && kept.includes(machine)) return { site, tag: machine.tag, rows, machine };
    do count++;
    while (isTaken(numbered(name, count)));
    const tag = numbered(name, count);
    return { site, tag, rows, machine: machine ?? here.find(({ key }) => key === keyOf(tag)) };
  });
}

/** Where the other machines are whose tags begin like this row's. A numbered tag must not be one of theirs. */
async function placesNear(
  tx: Transaction,
  accountId: string,
  { site, name }: EnquiryRow,
  namesakes: FullMachine[],
): Promise<string[]> {
  const machines = await tx.machine.findMany({
    where: {
      accountId,
      site: { key: keyOf(site) },
      key: { startsWith: keyOf(name) },
      id: { notIn: namesakes.map(({ id }) => id) },
    },
    select: { tag: true },
  });
  return machines.map(({ tag }) => placeOf(site, tag));
}

/** Which of the account's machines these rows are. Each is looked for only once the one before has been kept. */
export async function* matchMachines(
  tx: Transaction,
  accountId: string,
  rows: EnquiryRow[],
): AsyncGenerator<Surveyed> {
  const groups = groupBy(rows, ({ site, name, machineId }) => machineId ?? placeOf(site, name));
  for (const group of groups.values()) {
    const [first] = group as [EnquiryRow];
    if (first.machineId) {
      const [machine] = await loadMachines(tx, { id: first.machineId });
      yield { site: machine!.site.name, tag: machine!.tag, rows: group, machine };
      continue;
    }
    // "M-01 (2)" is no namesake of "M-01" when the file has a row for it.
    const namesakes = (await findNamesakes(tx, accountId, first)).filter(
      ({ key, tag }) => key === keyOf(first.name) || !groups.has(placeOf(first.site, tag)),
    );
    const others = new Set(
      group.length > 1
        ? [...groups.keys(), ...(await placesNear(tx, accountId, first, namesakes))]
        : [],
    );
    others.delete(placeOf(first.site, first.name));
    yield* matchGroup(group, namesakes, others);
  }
}
