import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { openEmbedded, type Database } from "@/lib/platform/database/server/embedded";

// Nothing here has to survive a crash, or lives long enough to need a vacuum.
const settings = [
  "max_connections=300",
  "fsync=off",
  "full_page_writes=off",
  "wal_level=minimal",
  "max_wal_senders=0",
  "autovacuum=off",
  "io_method=sync",
];

/** A server for tests and tools, whose data is thrown away when it is closed. */
export async function openScratch(): Promise<Database> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "entraxe-scratch-"));
  const database = await openEmbedded(folder, settings);
  return {
    url: database.url,
    async close() {
      await database.close();
      fs.rmSync(folder, { recursive: true });
    },
  };
}
