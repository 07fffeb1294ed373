import { isSameDrive, type NewDrive } from "@/lib/desk/machines/calculation";
import { keyOf, lockMachines, newLabel } from "@/lib/desk/machines/find-machine";
import { pairDrives, refit } from "@/lib/desk/machines/fit-drives";
import { checkRoom } from "@/lib/desk/machines/save-machine";
import { dropEmptySites, siteNamed } from "@/lib/desk/machines/sites";
import { found } from "@/lib/formats/errors";
import { translator } from "@/lib/formats/i18n/translator";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { EnquiryRow } from "@/lib/platform/database/generated/client";
import { getEnquiryHead, type EnquiryHead } from "./get-enquiry";
import { drivesOf, matchMachines, type Surveyed } from "./match-machines";
import { isBeltsOnly, readSiteRow } from "./site-row";

/** Makes the machine, or gives it the survey's site and name. Returns its id. */
async function placeMachine(
  tx: Transaction,
  { accountId, account }: EnquiryHead,
  { site, tag, rows, machine }: Surveyed,
): Promise<string> {
  const [{ machineName, content }] = rows as [EnquiryRow];
  const place = { siteId: (await siteNamed(tx, accountId, site)).id, key: keyOf(tag), tag };
  if (machine) {
    const data = { name: machineName || undefined, ...(machine.siteId !== place.siteId && place) };
    return (await tx.machine.update({ where: { id: machine.id }, data })).id;
  }
  const row = readSiteRow(content);
  const kind = row.state === "checked" && row.existing.machine;
  const name =
    machineName ||
    (kind
      ? translator(account.locale)(`engine.machines.${kind}`)
      : (row.state === "faulty" && row.texts.machine) || "");
  const data = { ...place, accountId, name, ...newLabel(new Date()) };
  return (await tx.machine.create({ data })).id;
}

function isSound({ content }: EnquiryRow): boolean {
  const row = readSiteRow(content);
  return row.state !== "faulty" || isBeltsOnly(row);
}

/** What the survey before this one said of the machine. */
async function lastSurveyed(
  tx: Transaction,
  { id, createdAt }: EnquiryHead,
  machineId: string,
): Promise<NewDrive[]> {
  const last = await tx.enquiry.findFirst({
    where: { id: { not: id }, createdAt: { lte: createdAt }, rows: { some: { machineId } } },
    orderBy: { createdAt: "desc" },
    select: { rows: { where: { machineId } } },
  });
  return drivesOf(last?.rows.filter(isSound) ?? []);
}

/**
 * The drives that the survey puts on a machine. It does not undo what has been fitted since: neither
 * with a row at fault, nor with one that only repeats the survey before it. Those last are `outdated`.
 */
async function newsOf(
  tx: Transaction,
  enquiry: EnquiryHead,
  { rows, machine }: Surveyed,
): Promise<{ drives: NewDrive[]; outdated: boolean }> {
  if (!machine?.drives.length) return { drives: drivesOf(rows), outdated: false };
  if (machine.drives.some(({ fittedAt }) => fittedAt > enquiry.createdAt))
    return { drives: [], outdated: false };
  const among = (all: NewDrive[], drive: NewDrive): boolean =>
    all.some((one) => isSameDrive(one, drive));
  const listed = drivesOf(rows.filter(isSound));
  if (listed.every((drive) => among(machine.drives, drive)))
    return { drives: listed, outdated: false };
  const before = await lastSurveyed(tx, enquiry, machine.id);
  const drives = listed.filter((drive) => among(machine.drives, drive) || !among(before, drive));
  return { drives, outdated: drives.length < listed.length };
}

/** Makes a survey's rows the account's machines, or brings those up to date. With `row`, that one's alone. */
export async function keepMachines(
  tx: Transaction,
  actor: Staff,
  id: string,
  { row }: { row?: number } = {},
): Promise<void> {
  const enquiry = await getEnquiryHead(actor, id, tx);
  const { accountId, createdAt, unread } = enquiry;
  await lockMachines(tx, accountId);
  const rows = await tx.enquiryRow.findMany({
    where: { enquiryId: id, ...(row !== undefined && { row, machineId: { not: null } }) },
    orderBy: { row: "asc" },
  });
  const leftAlone = [];
  for await (const surveyed of matchMachines(tx, accountId, rows)) {
    const machineId = await placeMachine(tx, enquiry, surveyed);
    await tx.enquiryRow.updateMany({
      where: { enquiryId: id, row: { in: surveyed.rows.map((one) => one.row) } },
      data: { machineId },
    });
    const { drives, outdated } = await newsOf(tx, enquiry, surveyed);
    if (outdated) leftAlone.push(surveyed.tag);
    const present = surveyed.machine?.drives ?? [];
    const changes = pairDrives(present, drives);
    await refit(tx, { machineId, present, changes, name: actor.name }, createdAt);
  }
  if (leftAlone.length > 0 && row === undefined) {
    const note = { key: "machines.survey.outdated", values: { tags: leftAlone.join(", ") } };
    const notes = { version: 1, messages: [...unread, note] } as object;
    await tx.enquiry.update({ where: { id }, data: { notes } });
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
