import { groupBy } from "@/lib/desk/catalogue/articles/article";
import { isSameDrive, type Fitted, type NewDrive } from "@/lib/desk/machines/calculation";
import {
  keyOf,
  loadMachines,
  lockMachines,
  newLabel,
  type FullMachine,
} from "@/lib/desk/machines/find-machine";
import { counterpart, refit } from "@/lib/desk/machines/fit-drives";
import { checkRoom } from "@/lib/desk/machines/save-machine";
import { dropEmptySites, siteNamed } from "@/lib/desk/machines/sites";
import { found } from "@/lib/formats/errors";
import { translator } from "@/lib/formats/i18n/translator";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { EnquiryRow } from "@/lib/platform/database/generated/client";
import { getEnquiryHead, type EnquiryHead } from "./get-enquiry";
import { driveOfRow, readSiteRow } from "./site-row";

/** The rows of one machine. */
interface Surveyed {
  site: string;
  tag: string;
  rows: EnquiryRow[];
}

/**
 * Rows of one site and tag are one machine's drives if each names its drive. Otherwise they are
 * several machines, and the later ones are numbered: "M-01 (2)".
 */
function machinesOf(rows: EnquiryRow[]): Surveyed[] {
  const namesakes = groupBy(rows, ({ site, name }) => `${keyOf(site)}\n${keyOf(name)}`);
  return [...namesakes.values()].flatMap((group) => {
    const [{ site, name }] = group as [EnquiryRow];
    if (new Set(group.map(({ driveName }) => driveName)).size === group.length)
      return { site, tag: name, rows: group };
    return group.map((row, index) => ({
      site,
      tag: index === 0 ? name : `${name} (${index + 1})`,
      rows: [row],
    }));
  });
}

function drivesOf({ rows }: Surveyed): NewDrive[] {
  return rows.flatMap(({ content, driveName, quantity }) => {
    const drive = driveOfRow(readSiteRow(content));
    return drive ? { ...drive, quantity, ...(driveName && { name: driveName }) } : [];
  });
}

/** The same machine, from a survey that did not say its site. */
async function findUnplaced(
  tx: Transaction,
  accountId: string,
  surveyed: Surveyed,
): Promise<FullMachine | undefined> {
  const [drive] = drivesOf(surveyed);
  const candidates = await loadMachines(tx, {
    accountId,
    site: { key: "" },
    key: { startsWith: keyOf(surveyed.tag) },
  });
  return candidates.find(
    ({ tag, drives }) =>
      keyOf(tag.replace(/ \(\d+\)$/, "")) === keyOf(surveyed.tag) &&
      drive &&
      drives.some((one) => isSameDrive(one, drive)),
  );
}

async function machineFor(
  tx: Transaction,
  { accountId, account }: EnquiryHead,
  surveyed: Surveyed,
  now: Date,
): Promise<{ id: string; drives: Fitted[] }> {
  const { site, tag } = surveyed;
  const [{ machineId, machineName, content }] = surveyed.rows as [EnquiryRow];
  const place = { siteId: (await siteNamed(tx, accountId, site)).id, key: keyOf(tag) };
  const [known] = await loadMachines(tx, machineId ? { id: machineId } : place);
  const unplaced = !known && site ? await findUnplaced(tx, accountId, surveyed) : undefined;
  const machine = known ?? unplaced;
  if (machine) {
    const data = { name: machineName || undefined, ...(unplaced && { ...place, tag }) };
    await tx.machine.update({ where: { id: machine.id }, data });
    return machine;
  }
  const row = readSiteRow(content);
  const kind = row.state === "checked" && row.existing.machine;
  const name =
    machineName ||
    (kind
      ? translator(account.locale)(`engine.machines.${kind}`)
      : (row.state === "faulty" && row.texts.machine) || "");
  return {
    ...(await tx.machine.create({ data: { ...place, accountId, tag, name, ...newLabel(now) } })),
    drives: [],
  };
}

/** Makes a survey's rows the account's machines, or brings those up to date. With `row`, that one alone. */
export async function keepMachines(
  tx: Transaction,
  actor: Staff,
  id: string,
  { row }: { row?: number } = {},
): Promise<void> {
  const enquiry = await getEnquiryHead(actor, id, tx);
  const { accountId, createdAt } = enquiry;
  await lockMachines(tx, accountId);
  const all = machinesOf(
    await tx.enquiryRow.findMany({ where: { enquiryId: id }, orderBy: { row: "asc" } }),
  );
  for (const surveyed of all.filter(
    ({ rows }) => row === undefined || rows.some((one) => one.row === row),
  )) {
    const { id: machineId, drives: present } = await machineFor(tx, enquiry, surveyed, new Date());
    const numbers = surveyed.rows.map((one) => one.row);
    await tx.enquiryRow.updateMany({
      where: { enquiryId: id, row: { in: numbers } },
      data: { machineId },
    });
    // What was fitted after the survey is not undone by it.
    if (present.some(({ fittedAt }) => fittedAt > createdAt)) continue;
    const free = new Set(present);
    const changes = drivesOf(surveyed).map((on) => {
      const off = counterpart([...free], on);
      if (off) free.delete(off);
      return { off, on };
    });
    await refit(tx, { machineId, present, changes, name: actor.name }, createdAt);
  }
  await checkRoom(tx, accountId);
  await dropEmptySites(tx, accountId);
}

/** For a survey from before machines were kept. Its rows did not say their site, so all go on the one named. */
export function takeOverSurvey(actor: Staff, id: string, site: string): Promise<void> {
  return db.$transaction(async (tx) => {
    found(await tx.enquiry.findUnique({ where: { id, survey: true } }));
    await tx.enquiryRow.updateMany({
      where: { enquiryId: id, site: "", machineId: null },
      data: { site },
    });
    await keepMachines(tx, actor, id);
  });
}
