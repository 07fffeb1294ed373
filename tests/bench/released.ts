import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const commit = "b430f6d";

/** A file of release 1.0.0, which is extracted from git the first time. */
export function inRelease(file: string): string {
  const folder = path.resolve(process.env.RELEASE_CHECKOUT ?? ".entraxe/release");
  if (!fs.existsSync(path.join(folder, "package.json"))) {
    fs.mkdirSync(folder, { recursive: true });
    execSync("tar -x", {
      cwd: folder,
      input: execSync(`git archive ${commit}`, { maxBuffer: 2 ** 30 }),
    });
  }
  return path.join(folder, file);
}
