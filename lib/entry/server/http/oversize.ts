import type { IncomingMessage, ServerResponse } from "node:http";
import { MAX_FILE_BYTES, MAX_FILE_MB } from "@/lib/formats/files/limits";
import { locales } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";

/** Just under the body limit in next.config.js, past which an action fails without a word. */
const MAX_FORM_BYTES = MAX_FILE_BYTES + 3 * 1024 * 1024;

/** A form, sent without JavaScript, whose file is too large for its action to see. */
export function isOversize({ headers }: IncomingMessage): boolean {
  const upload = headers["content-type"]?.startsWith("multipart/form-data") ?? false;
  return upload && Number(headers["content-length"]) > MAX_FORM_BYTES;
}

export function refuseOversize(response: ServerResponse): void {
  const lines = locales.map((locale) => translator(locale)("files.tooLarge", { max: MAX_FILE_MB }));
  response.writeHead(413, { "Content-Type": "text/plain; charset=utf-8" }).end(lines.join("\n"));
}
