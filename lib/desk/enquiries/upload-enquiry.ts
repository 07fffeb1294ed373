import { setImmediate } from "node:timers/promises";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Prisma } from "@/lib/platform/database/generated/client";
import { UserError } from "@/lib/formats/errors";
import type { Words } from "@/lib/formats/i18n/words";
import { suggestedName, type Given } from "@/lib/desk/sizing/duty-words";
import { noteDemand } from "@/lib/desk/catalogue/pricing/demand";
import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import {
  sizeDrive,
  type Drive,
  type Duty,
  type ExistingDrive,
  type SizeOptions,
} from "@/lib/engine";
import { inBatches } from "@/lib/platform/database/batches";
import { keepMachines } from "./keep-machines";
import { isSurvey, readEnquiry, readSurvey, type Enquiry } from "./read-enquiry";
import { rowColumns, type RowContent } from "./row-content";
import { checkRow, siteColumns } from "./site-row";

const maxName = 200;

interface Upload {
  accountId: string;
  fileName: string;
  bytes: Uint8Array;
}

type Columns = ReturnType<typeof rowColumns>;

function sizeRow(duty: Duty, options: SizeOptions): RowContent {
  const { recommended: drive, reasons } = sizeDrive({ ...duty, limit: 1 }, options);
  return drive
    ? { version: 1, state: "sized", duty, drive }
    : { version: 1, state: "no-drive", duty, reasons };
}

async function store<Input extends Given>(
  actor: Staff,
  { accountId, fileName, survey }: Upload & { survey: boolean },
  { rows, notes }: Enquiry<Input>,
  answer: (input: Input) => Columns,
  words: Words,
): Promise<string> {
  const data: Omit<Prisma.EnquiryRowCreateManyInput, "enquiryId">[] = [];
  for (const { row, reference, quantity, place, input, texts, problems } of rows) {
    // A machine with no tag is known by its belts, since its row can move.
    const unnamed = texts.beltCode ?? words.t("enquiries.rowName", { row });
    const name = reference || (input ? suggestedName(words, input) : unnamed);
    const { site, machineName, driveName } = place;
    data.push({
      row,
      quantity,
      site,
      machineName,
      driveName,
      name: name.slice(0, maxName).toWellFormed(),
      ...(input ? answer(input) : rowColumns({ version: 1, state: "faulty", texts, problems })),
    });
    // A long list must not hold up other people's pages.
    await setImmediate();
  }
  return db.$transaction(async (tx) => {
    const { id } = await tx.enquiry.create({
      data: {
        accountId,
        survey,
        fileName: fileName.slice(0, maxName).toWellFormed(),
        notes: { version: 1, messages: notes } as object,
      },
    });
    for (const batch of inBatches(data))
      await tx.enquiryRow.createMany({ data: batch.map((row) => ({ ...row, enquiryId: id })) });
    if (survey) await keepMachines(tx, actor, id);
    return id;
  });
}

/** An export can hold every account's machines, which must not all go to one. */
async function refuseOtherAccounts(
  accountId: string,
  { rows }: Enquiry<ExistingDrive>,
): Promise<void> {
  const { name: own } = await db.account.findUniqueOrThrow({ where: { id: accountId } });
  const named = new Set(rows.map(({ place }) => place.account).filter((name) => name !== own));
  const other = await db.account.findFirst({ where: { name: { in: [...named] } } });
  const row = rows.find(({ place }) => place.account === other?.name)?.row;
  if (other) throw new UserError("machines.survey.otherAccount", { row: row!, name: other.name });
}

/**
 * Sizes every duty, or checks every existing drive, on the account's articles, and keeps the outcome
 * for review. A survey's rows also become the account's machines. Returns its id.
 */
export async function uploadEnquiry(actor: Staff, upload: Upload, words: Words): Promise<string> {
  const { accountId, bytes } = upload;
  const survey = await isSurvey(bytes);
  const catalogue = await openCatalogue(accountId);
  if (survey) {
    const check = (existing: ExistingDrive): Columns => siteColumns(checkRow(existing, catalogue));
    const read = await readSurvey(bytes);
    await refuseOtherAccounts(accountId, read);
    return store(actor, { ...upload, survey }, read, check, words);
  }
  const drives: Drive[] = [];
  const size = (duty: Duty): Columns => {
    const content = sizeRow(duty, catalogue.options);
    if (content.state === "sized") drives.push(content.drive);
    return rowColumns(content);
  };
  const id = await store(actor, { ...upload, survey }, await readEnquiry(bytes), size, words);
  await noteDemand(drives, catalogue.book);
  return id;
}
