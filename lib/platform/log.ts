import pino from "pino";
import { servedRequest } from "./request";

/** Blanks passwords in URLs, and any word long enough to be a token or a key, but not a UUID. */
export function withoutSecrets(text: string): string {
  return text
    .replace(/(:\/\/[^\s:/@]*:)[^\s/]*@/g, "$1[hidden]@")
    .replace(/[\w-]{32,}/g, (word) =>
      /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(word) ? word : "[hidden]",
    );
}

/** Only these fields: a driver's error also carries its connection, password included. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: withoutSecrets(String(error)) };
  return {
    type: error.name,
    code: "code" in error ? error.code : undefined,
    // The reference that the error page shows.
    digest: "digest" in error ? error.digest : undefined,
    message: withoutSecrets(error.message),
    stack: withoutSecrets(error.stack ?? ""),
    cause: error.cause === undefined ? undefined : describeError(error.cause),
  };
}

const level = process.env.LOG_LEVEL ?? "";

/** One JSON object a line, on standard error. Pass an error as `{ err }`. */
export const log = pino(
  {
    level: level === "silent" || level in pino.levels.values ? level : "info",
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    mixin: () => ({ requestId: servedRequest.getStore()?.id }),
    serializers: { err: describeError, path: withoutSecrets },
    redact: ["password", "token", "secret", "*.password", "*.token", "*.secret"],
  },
  process.stderr,
);

/** Logs an unexpected error, and returns the id under which the user can report it. */
export function logUnexpected(err: unknown, message: string): string {
  const errorId = crypto.randomUUID().slice(0, 8);
  log.error({ err, errorId }, message);
  return errorId;
}
