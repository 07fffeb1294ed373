import { format } from "node:util";
import { log } from "@/lib/platform/log";

/**
 * Next reports a page's failure with console.error. Sent to the log, it gains the request's id and
 * loses its secrets. Returns how to undo this.
 */
export function logConsoleErrors(): () => Promise<void> {
  const { error, warn } = console;
  const forward =
    (level: "error" | "warn") =>
    (...parts: unknown[]) =>
      log[level]({ err: parts.find((part) => part instanceof Error) ?? format(...parts) }, "next");
  Object.assign(console, { error: forward("error"), warn: forward("warn") });
  return async () => void Object.assign(console, { error, warn });
}
