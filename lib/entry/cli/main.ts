import fs from "node:fs";
import path from "node:path";
import { Command, CommanderError } from "commander";
import type { UserError } from "@/lib/formats/errors";
import { t } from "./language";
import { registerMaintenance } from "./maintenance";
import { registerOffline } from "./offline";
import { registerServe } from "./serve";

const manifest = path.join(process.env.ENTRAXE_ROOT ?? ".", "package.json");

const program = new Command("entraxe")
  .description(t("operations.help.program"))
  .version(JSON.parse(fs.readFileSync(manifest, "utf8")).version)
  .exitOverride();

// A command imports its heavy modules inside its action, so that the others start quickly.
registerServe(program);
registerMaintenance(program);
registerOffline(program);

// A reader that has seen enough, such as `head`, is no fault of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof Error && error.name === "UserError") {
    const { key, values, field } = error as UserError;
    console.error(`${field ? `${field}: ` : ""}${t(key, values)}`);
    process.exitCode = 2;
  } else {
    throw error;
  }
}
