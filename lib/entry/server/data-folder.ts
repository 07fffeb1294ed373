import os from "node:os";
import path from "node:path";
import { packageRoot } from "@/lib/platform/config";
import { isCheckout } from "./checkout";

function userDataFolder(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  return XDG_DATA_HOME || LOCALAPPDATA || path.join(os.homedir(), ".local/share");
}

/** Never inside an installed package, which an upgrade replaces. */
export function dataFolder(chosen: string | undefined): string {
  if (chosen) return path.resolve(chosen);
  return isCheckout()
    ? path.join(packageRoot(), ".entraxe/data")
    : path.join(userDataFolder(), "entraxe");
}
