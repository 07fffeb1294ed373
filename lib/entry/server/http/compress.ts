import type { IncomingMessage, ServerResponse } from "node:http";
import compression from "compression";

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

const forFiles = compression() as Middleware;
/** Half the time of gzip's usual level, for an eighth more bytes. */
const forPages = compression({ level: 3, chunkSize: 64 * 1024 }) as Middleware;

/** In place of Next's own compression, which has no Brotli and flushes after each piece of a page. */
export function compress(request: IncomingMessage, response: ServerResponse): void {
  const middleware = request.url?.startsWith("/_next/static/") ? forFiles : forPages;
  middleware(request, response, () => Object.assign(response, { flush: undefined }));
}
