import { InvalidArgumentError, Option, type Command } from "commander";
import { UserError } from "@/lib/formats/errors";
import { encodings } from "@/lib/formats/files/encodings";
import type { ReadOptions } from "@/lib/formats/files/read-table";
import { t } from "./language";

export interface FileOptions extends Omit<ReadOptions, "columns"> {
  json?: boolean;
  /** A price list to size or check from. */
  prices?: string;
  column?: ReadOptions["columns"];
}

function addColumn(text: string, columns: FileOptions["column"]): FileOptions["column"] {
  const [, field, name] = /^(\w+)=(.*)$/.exec(text) ?? [];
  if (field === undefined) throw new InvalidArgumentError(t("cli.help.column"));
  return { ...columns, [field]: name };
}

/** Tells how to settle a column that the file leaves in doubt. */
async function withColumnHint(run: Promise<void>): Promise<void> {
  try {
    await run;
  } catch (error) {
    const { key, values } = error as UserError;
    if (key !== "files.missingColumns" && key !== "files.contestedColumn") throw error;
    throw new UserError("cli.columnHint", { problem: t(key, values) });
  }
}

function fileCommand(parent: Command, name: "size" | "check" | "preview"): Command {
  return parent
    .command(name)
    .description(t(`cli.help.${name}`))
    .argument("<file>", t(name === "preview" ? "cli.help.priceFile" : "cli.help.dutyFile"))
    .option("--json", t("cli.help.json"))
    .option("--column <field=column>", t("cli.help.column"), addColumn)
    .option("--sheet <name>", t("cli.help.sheet"))
    .addOption(new Option("--decimal-mark <mark>", t("cli.help.decimalMark")).choices([".", ","]))
    .addOption(new Option("--encoding <name>", t("cli.help.encoding")).choices(encodings));
}

/** The commands that need neither a database nor a server. */
export function registerOffline(program: Command): void {
  const prices = (): Option => new Option("--prices <file>", t("cli.help.withPrices"));
  fileCommand(program, "size")
    .addOption(prices())
    .action(async (file: string, options: FileOptions) =>
      withColumnHint((await import("./size")).size(file, options)),
    );
  fileCommand(program, "check")
    .addOption(prices())
    .action(async (file: string, options: FileOptions) =>
      withColumnHint((await import("./check")).check(file, options)),
    );
  fileCommand(program.command("prices").description(t("cli.help.prices")), "preview").action(
    async (file: string, options: FileOptions) =>
      withColumnHint((await import("./prices")).previewPrices(file, options)),
  );
}
