import { Option, type Command } from "commander";
import type { PortalOptions, ShowStep } from "@/lib/entry/server/portal";
import { showStep } from "@/lib/entry/server/progress";
import { dataOption, portOption, workersOption } from "./server-options";
import { t } from "./language";

const hostOption = (): Option =>
  new Option("--host <address>", t("operations.help.host")).env("HOST");

const step: ShowStep = (name, work) =>
  showStep(process.stdout, t(`operations.steps.${name}`), work);

async function serve(options: PortalOptions): Promise<void> {
  const { runPortal } = await import("@/lib/entry/server/portal");
  await runPortal(options, step, ({ url, dataFolder, setupLink }) => {
    const lines = [
      t("operations.server.ready", { url }),
      dataFolder && t("operations.server.data", { folder: dataFolder }),
      options.demo && t("operations.server.demo"),
      setupLink && t("operations.server.setup", { link: setupLink }),
    ];
    process.stdout.write(`\n${lines.filter(Boolean).join("\n")}\n`);
  });
  // Next and the PDF workers keep handles open.
  process.exit();
}

export function registerServe(program: Command): void {
  program
    .command("demo")
    .description(t("operations.help.demo"))
    .addOption(portOption())
    .addOption(dataOption())
    .action((options) => serve({ ...options, demo: true }));
  program
    .command("start")
    .description(t("operations.help.start"))
    .addOption(portOption())
    .addOption(hostOption())
    .addOption(dataOption())
    .addOption(workersOption())
    .action(serve);
  program
    .command("dev")
    .description(t("operations.help.dev"))
    .option("--demo", t("operations.help.devDemo"))
    .addOption(portOption())
    .addOption(hostOption())
    .addOption(dataOption())
    .action((options) => serve({ ...options, dev: true }));
}
