import { InvalidArgumentError, Option, type Command } from "commander";
import { encodings } from "@/lib/formats/files/encodings";
import { withColumnHint } from "./column-hint";
import type { FileOptions } from "./file-options";
import { t } from "./language";

function addColumn(text: string, columns: FileOptions["column"]): FileOptions["column"] {
  const [, field, name] = /^(\w+)=(.*)$/.exec(text) ?? [];
  if (field === undefined) throw new InvalidArgumentError(t("cli.help.column"));
  return { ...columns, [field]: name };
}

function matching<T>(
  pattern: RegExp,
  help: "per" | "vat" | "currency",
  read: (text: string) => T,
): [string, (text: string) => T] {
  const description = t(`lists.help.${help}`);
  return [
    description,
    (text) => {
      if (!pattern.test(text)) throw new InvalidArgumentError(description);
      return read(text);
    },
  ];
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
    .addOption(new Option("--encoding <name>", t("cli.help.encoding")).choices(encodings))
    .option("--per <count>", ...matching(/^[1-9]\d{0,5}$/, "per", Number))
    .option(
      "--vat <rate>",
      ...matching(/^\d\d?(?:[.,]\d\d?)?$/, "vat", (rate) => rate.replace(",", ".")),
    )
    .option(
      "--currency <code>",
      ...matching(/^[a-z]{3}$/i, "currency", (code) => code.toUpperCase()),
    );
}

/** The commands that need neither a database nor a server. */
export function registerOffline(program: Command): void {
  const dutyCommand = (name: "size" | "check"): Command =>
    fileCommand(program, name)
      .option("--prices <file>", t("cli.help.withPrices"))
      .option("--prices-column <field=column>", t("lists.help.pricesColumn"), addColumn);
  dutyCommand("size").action(async (file: string, options: FileOptions) =>
    withColumnHint((await import("./size")).size(file, options)),
  );
  dutyCommand("check").action(async (file: string, options: FileOptions) =>
    withColumnHint((await import("./check")).check(file, options)),
  );
  fileCommand(program.command("prices").description(t("cli.help.prices")), "preview").action(
    async (file: string, options: FileOptions) =>
      withColumnHint((await import("./prices")).previewPrices(file, options)),
  );
}
