import { createReadStream } from "node:fs";
import { UserError } from "@/lib/formats/errors";
import { MAX_FILE_BYTES, MAX_FILE_MB } from "@/lib/formats/files/limits";

/** A file, or standard input for `-`. Reading stops at the size limit, however much is to come. */
export async function readInput(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk as Buffer);
      if ((size += (chunk as Buffer).length) > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw new UserError("cli.unreadable", {
      file,
      code: (error as NodeJS.ErrnoException).code ?? "",
    });
  }
  if (size > MAX_FILE_BYTES) throw new UserError("files.tooLarge", { max: MAX_FILE_MB });
  return Buffer.concat(chunks);
}
