// A backup is gzipped text: a signature line, then frames, each a line "<kind> <bytes>" and that
// many bytes. One `header`; for each table a `table` and its `rows` in COPY's text format; and an
// `end` that holds the SHA-256 of every frame before it.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { UserError } from "@/lib/formats/errors";

const formatVersion = 1;
const signature = "entraxe-backup";
const longestLine = 32;

const headerSchema = z.object({
  createdAt: z.iso.datetime(),
  migrations: z.array(z.string()),
  /** Of those migrations, by name. The backups of release 1.0.0 have none. */
  checksums: z.record(z.string(), z.string()).optional(),
  sequences: z.record(z.string(), z.string()),
});

const tableSchema = z.object({ name: z.string(), columns: z.array(z.string()) });

export type Header = z.infer<typeof headerSchema>;
export type Table = z.infer<typeof tableSchema>;

export type Frame =
  | { kind: "header"; header: Header }
  | { kind: "table"; table: Table }
  | { kind: "rows"; bytes: Buffer };

function payloadOf(frame: Frame): Buffer {
  if (frame.kind === "rows") return frame.bytes;
  return Buffer.from(`${JSON.stringify(frame.kind === "header" ? frame.header : frame.table)}\n`);
}

export async function* encode(frames: AsyncIterable<Frame>): AsyncGenerator<Buffer | string> {
  yield `${signature} ${formatVersion}\n`;
  const hash = createHash("sha256");
  for await (const frame of frames) {
    const payload = payloadOf(frame);
    const line = `${frame.kind} ${payload.length}`;
    hash.update(line).update(payload);
    yield Buffer.concat([Buffer.from(`${line}\n`), payload]);
  }
  yield `end 64\n${hash.digest("hex")}`;
}

interface Reader {
  /** Fewer bytes than asked for means the end of the file. */
  take(length: number): Promise<Buffer>;
  line(): Promise<string>;
}

function readerOf(chunks: AsyncIterator<Buffer>): Reader {
  let held = Buffer.alloc(0);
  async function fill(length: number): Promise<void> {
    const parts: Buffer[] = [held];
    for (let size = held.length; size < length;) {
      const { done, value } = await chunks.next();
      if (done) break;
      parts.push(value);
      size += value.length;
    }
    if (parts.length > 1) held = Buffer.concat(parts);
  }
  async function take(length: number): Promise<Buffer> {
    await fill(length);
    const taken = held.subarray(0, length);
    held = held.subarray(length);
    return taken;
  }
  return {
    take,
    async line() {
      await fill(longestLine);
      return (await take(held.subarray(0, longestLine).indexOf("\n") + 1)).toString().trimEnd();
    },
  };
}

/** Yields the frames of a backup. Damage anywhere in the file throws, at the latest at its end. */
export async function* decode(file: string): AsyncGenerator<Frame> {
  const stream = pipeline(fs.createReadStream(file), createGunzip(), () => {});
  const reader = readerOf(stream[Symbol.asyncIterator]());
  const hash = createHash("sha256");
  try {
    const [name, version = ""] = (await reader.line()).split(" ");
    if (name !== signature) throw new Error("no signature");
    if (Number(version) > formatVersion) {
      throw new UserError("operations.backup.laterFormat", { file, version });
    }
    for (;;) {
      const line = await reader.line();
      const [, kind, length] = /^(header|table|rows|end) (\d{1,9})$/.exec(line) ?? [];
      if (!kind) throw new Error("no frame");
      const bytes = await reader.take(Number(length));
      if (kind === "end") {
        const intact = bytes.toString() === hash.digest("hex") && !(await reader.take(1)).length;
        if (!intact) throw new Error("wrong checksum");
        return;
      }
      hash.update(line).update(bytes);
      if (kind === "rows") yield { kind, bytes };
      else if (kind === "table") yield { kind, table: tableSchema.parse(JSON.parse(`${bytes}`)) };
      else yield { kind: "header", header: headerSchema.parse(JSON.parse(`${bytes}`)) };
    }
  } catch (error) {
    if (error instanceof UserError) throw error;
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall
      ? new UserError("operations.backup.unreadable", { file, reason: message })
      : new UserError("operations.backup.damaged", { file });
  } finally {
    stream.destroy();
  }
}
