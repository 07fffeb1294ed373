import { execFile } from "node:child_process";
import { join } from "node:path";
import { UserError } from "@/lib/formats/errors";
import type { MessageKey } from "@/lib/formats/i18n/translator";

const MAX_HEAP_MB = 512;
const MAX_ANSWER_BYTES = 64 * 1024 * 1024;
const MAX_SECONDS = 40;

/** Hands a file to one of the readers in `dist/`, in a process whose time and memory are capped. */
export function runCapped(
  reader: string,
  bytes: Buffer,
  refusals: Record<"unreadable" | "tooHeavy", MessageKey>,
): Promise<string> {
  const program = join(process.env.ENTRAXE_ROOT ?? process.cwd(), "dist", `${reader}.js`);
  return new Promise((resolve, reject) => {
    const { stdin } = execFile(
      process.execPath,
      [`--max-old-space-size=${MAX_HEAP_MB}`, program],
      { timeout: MAX_SECONDS * 1000, maxBuffer: MAX_ANSWER_BYTES },
      (error, answer, complaint) => {
        if (!error) resolve(answer);
        else if (complaint.includes("MODULE_NOT_FOUND")) reject(error);
        else reject(new UserError(error.code === 1 ? refusals.unreadable : refusals.tooHeavy));
      },
    );
    stdin?.on("error", () => {
      // A process that stops before it has read the file is reported above.
    });
    stdin?.end(bytes);
  });
}
