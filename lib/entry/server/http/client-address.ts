import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";

/** Of a forwarded list only the last address counts: our proxy added it, the client the rest. */
export function clientAddress(request: IncomingMessage, trustProxy: boolean): string {
  const forwarded = String(request.headers["x-forwarded-for"]).split(",").at(-1)!.trim();
  return trustProxy && isIP(forwarded) ? forwarded : (request.socket.remoteAddress ?? "");
}
