import { servedRequest } from "@/lib/platform/request";

export function currentPath(): string {
  return servedRequest.getStore()?.path ?? "/";
}

export function clientAddress(): string {
  return servedRequest.getStore()?.clientAddress ?? "unknown";
}

/** The status of a page that refuses. */
export function setStatus(status: number): void {
  const response = servedRequest.getStore()?.response;
  // The router shows the content itself; an error status would only make it load the page again.
  if (response && !response.headersSent && !response.req.headers.rsc) response.statusCode = status;
}
