// Preloaded into every process of an install from git. When one is `next build`, it copies the build
// that this run has already made from the same sources, which saves minutes.
const { cpSync } = process.getBuiltinModule("node:fs");
const { join } = process.getBuiltinModule("node:path");

if (/next[\\/]dist[\\/]bin[\\/]next$/.test(process.argv[1]) && process.argv[2] === "build") {
  const built = join(__dirname, "../../../.next");
  cpSync(built, ".next", { recursive: true, filter: (file) => file !== join(built, "cache") });
  process.exit(0);
}
