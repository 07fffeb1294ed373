import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { openEmbedded, type Database } from "@/lib/platform/database/server/embedded";

/** A server for tests and tools, whose data is thrown away when it is closed. */
export async function openScratch(): Promise<Database> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "entraxe-scratch-"));
  const database = await openEmbedded(folder, ["fsync=off", "max_connections=300"]);
  return {
    url: database.url,
    async close() {
      await database.close();
      fs.rmSync(folder, { recursive: true });
    },
  };
}
