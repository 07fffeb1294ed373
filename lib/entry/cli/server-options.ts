import { Option } from "commander";
import { UserError } from "@/lib/formats/errors";
import { t } from "./language";

export function dataOption(): Option {
  return new Option("--data <folder>", t("operations.help.data")).env("ENTRAXE_DATA");
}

function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535) {
    throw new UserError("operations.setting.PORT");
  }
  return Number(text);
}

export const portOption = (): Option =>
  new Option("--port <number>", t("operations.help.port"))
    .env("PORT")
    .default(3000)
    .argParser(parsePort);
