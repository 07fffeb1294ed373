import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { packageRoot } from "@/lib/platform/config";
import { UserError } from "@/lib/formats/errors";

const buildScript = (): string => path.join(packageRoot(), "scripts/build.js");

/** False for an installed package, which comes built and without its source. */
export function isCheckout(): boolean {
  return fs.existsSync(buildScript());
}

/** Builds the pages again if the source has changed since they were last built. */
export async function rebuildPages(signal: AbortSignal): Promise<void> {
  const build = spawn(process.execPath, [buildScript(), "--web"], { stdio: "inherit", signal });
  const [code] = await once(build, "exit");
  if (code !== 0) throw new UserError("operations.server.buildFailed");
}
