import { format } from "node:util";
import { log } from "@/lib/platform/log";

/**
 * Next reports a page's failure with console.error. Sent to the log, it gains the request's id and
 * loses its secrets. Its chatter goes there too, at the debug level. Returns how to undo this.
 */
export function sendConsoleToLog(): () => Promise<void> {
  const before = { error: console.error, warn: console.warn, log: console.log };
  const forward =
    (level: "error" | "warn") =>
    (...parts: unknown[]) =>
      log[level]({ err: parts.find((part) => part instanceof Error) ?? format(...parts) }, "next");
  Object.assign(console, {
    error: forward("error"),
    warn: forward("warn"),
    log: (...parts: unknown[]) => log.debug(format(...parts)),
  });
  return async () => void Object.assign(console, before);
}
