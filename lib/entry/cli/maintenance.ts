import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { UserError } from "@/lib/formats/errors";
import type { LastNumber } from "@/lib/platform/database/backup/carry-over";
import { t } from "./language";
import { restoreReport } from "./restore-report";
import { dataOption, portOption } from "./server-options";

interface Options {
  data?: string;
}

/** Joins the running portal's database, or starts the embedded one for as long as `work` takes. */
async function withDatabase(
  { data, create }: Options & { create?: boolean },
  work: (url: string) => Promise<void>,
): Promise<void> {
  const { config } = await import("@/lib/platform/config");
  const { openDatabase } = await import("@/lib/platform/database/server/open");
  const { dataFolder } = await import("@/lib/entry/server/data-folder");
  config(); // Refuses a malformed setting.
  const folder = dataFolder(data);
  if (!create && !process.env.DATABASE_URL && !fs.existsSync(path.join(folder, "postgres"))) {
    throw new UserError("operations.database.none", { folder });
  }
  const database = await openDatabase(folder);
  try {
    await work(database.url);
  } finally {
    await database.close();
  }
}

async function runBackup(chosen: string | undefined, options: Options): Promise<void> {
  const { backup } = await import("@/lib/platform/database/backup/backup");
  const file = chosen ?? `entraxe-${new Date().toISOString().replace(/:|\.\d+/g, "")}.backup`;
  await withDatabase(options, async (url) => {
    console.log(t("operations.backup.written", { ...(await backup(url, file)), file }));
  });
}

function parseLastNumber(text: string): LastNumber {
  const [, year, last] = /^(?:\w+-)?(\d{4})-(\d{1,8})$/.exec(text.trim()) ?? [];
  if (!last) throw new UserError("operations.setting.lastNumber");
  return { year: Number(year), last: Number(last) };
}

async function runRestore(
  file: string,
  {
    replace = false,
    lastNumber,
    ...options
  }: Options & { replace?: boolean; lastNumber?: LastNumber },
): Promise<void> {
  const { restore, verifyBackup } = await import("@/lib/platform/database/backup/restore");
  const header = await verifyBackup(file);
  await withDatabase({ ...options, create: true }, async (url) => {
    const restored = await restore(url, file, header, replace, lastNumber);
    const { rows, tables, migrations, skipped } = restored;
    const { createdAt } = header;
    console.log(t("operations.backup.restored", { rows, tables, migrations, createdAt }));
    for (const line of restoreReport(t, restored)) console.log(`- ${line}`);
    for (const table of skipped) console.error(t("operations.backup.skipped", { table }));
  });
}

async function runReset(email: string, options: Options & { port: number }): Promise<void> {
  const { pool } = await import("@/lib/platform/database/client");
  const { resetLinkForManager } = await import("@/lib/desk/users/recover");
  process.env.APP_URL ||= `http://localhost:${options.port}`;
  await withDatabase(options, async () => {
    const link = await resetLinkForManager(email).finally(() => pool.end());
    console.log(t("operations.server.reset", { email, link }));
  });
}

export function registerMaintenance(program: Command): void {
  program
    .command("backup [file]")
    .description(t("operations.help.backup"))
    .addOption(dataOption())
    .action(runBackup);
  program
    .command("restore <file>")
    .description(t("operations.help.restore"))
    .option("--replace", t("operations.help.replace"))
    .option("--last-number <number>", t("operations.help.lastNumber"), parseLastNumber)
    .addOption(dataOption())
    .action(runRestore);
  program
    .command("reset-manager <email>")
    .description(t("operations.help.resetManager"))
    .addOption(portOption())
    .addOption(dataOption())
    .action(runReset);
}
