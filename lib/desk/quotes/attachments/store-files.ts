import { z } from "zod";
import type { Author } from "@/lib/desk/quotes/base/guest";
import { attachmentLimits, megabyte } from "@/lib/formats/attachments/limits";
import { readAttachment, type CleanFile } from "@/lib/formats/attachments/read-attachment";
import { UserError } from "@/lib/formats/errors";
import type { Transaction } from "@/lib/platform/database/client";
import { wasChosen } from "@/lib/platform/forms/fields";

/** What a file is attached to. */
export type Holder = { quoteId: string } | { designId: string } | { machineId: string };

/** A form's `files`, which `openFiles` then reads. */
export const filesField = z
  .array(z.instanceof(File))
  .default([])
  .transform((files) => files.filter(wasChosen));

export const totalBytes = (sizes: number[]): number => sizes.reduce((all, size) => all + size, 0);

/** Redrawing photos takes time, so it comes before any transaction. */
export async function openFiles(files: File[]): Promise<CleanFile[]> {
  const tooLarge =
    totalBytes(files.map(({ size }) => size)) > attachmentLimits.megabytesAtOnce * megabyte;
  if (files.length > attachmentLimits.files || (files.length > 1 && tooLarge)) {
    throw new UserError("attachments.refused.atOnce", attachmentLimits, "files");
  }
  const opened = [];
  for (const file of files) {
    opened.push(await readAttachment(file.name, new Uint8Array(await file.arrayBuffer())));
  }
  return opened;
}

interface Placing {
  shared: boolean;
  frozen?: boolean;
  questionId?: string;
}

/** Returns the files' ids. The caller has checked that `by` may reach the holder. */
export async function storeFiles(
  tx: Transaction,
  by: Author,
  files: CleanFile[],
  holder: Holder,
  placing: Placing,
  now: Date,
): Promise<string[]> {
  if (files.length === 0) return [];
  // One upload at a time, or two could each find room.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${JSON.stringify(holder)}))`;
  const held = await tx.attachment.findMany({ where: holder, select: { sizeBytes: true } });
  const sizes = [
    ...held.map(({ sizeBytes }) => sizeBytes),
    ...files.map(({ bytes }) => bytes.length),
  ];
  if (
    sizes.length > attachmentLimits.files ||
    totalBytes(sizes) > attachmentLimits.megabytesInAll * megabyte
  ) {
    throw new UserError("attachments.refused.full", attachmentLimits, "files");
  }
  const author = { userId: by.role === "guest" ? null : by.id, authorName: by.name };
  const data = files.map((file) => ({
    ...{ ...file, ...holder, ...placing, ...author },
    id: crypto.randomUUID(),
    sizeBytes: file.bytes.length,
    createdAt: now,
  }));
  await tx.attachment.createMany({ data });
  return data.map(({ id }) => id);
}

/** A new revision starts with the files of the one before it, apart from those of its questions. */
export async function copyFiles(tx: Transaction, fromId: string, toId: string): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Attachment" (id, "quoteId", name, "mimeType", "sizeBytes", bytes, shared, "userId", "authorName", "createdAt")
    SELECT gen_random_uuid(), ${toId}::uuid, name, "mimeType", "sizeBytes", bytes, shared, "userId", "authorName", "createdAt"
    FROM "Attachment" WHERE "quoteId" = ${fromId}::uuid AND "questionId" IS NULL`;
}
