import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const commits = { "1.0.0": "b430f6d", "1.1.0": "123a7ea" };

/** A file of a release, which is extracted from git the first time. */
export function inRelease(version: keyof typeof commits, file = "."): string {
  const folder = path.resolve(".entraxe/releases", version);
  if (!fs.existsSync(path.join(folder, "package.json"))) {
    fs.mkdirSync(folder, { recursive: true });
    execSync("tar -x", {
      cwd: folder,
      input: execSync(`git archive ${commits[version]}`, { maxBuffer: 2 ** 30 }),
    });
  }
  return path.join(folder, file);
}
