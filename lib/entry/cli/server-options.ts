import { Option } from "commander";
import { UserError } from "@/lib/formats/errors";
import { maxWorkers } from "@/lib/entry/server/worker-count";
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

function parseWorkers(text: string): number | undefined {
  if (text === "") return undefined;
  if (!/^[1-9]$/.test(text) || Number(text) > maxWorkers) {
    throw new UserError("operations.setting.workers", { max: maxWorkers });
  }
  return Number(text);
}

export const workersOption = (): Option =>
  new Option("--workers <number>", t("operations.help.workers", { max: maxWorkers }))
    .env("ENTRAXE_WORKERS")
    .argParser(parseWorkers);
