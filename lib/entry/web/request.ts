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

/** Without JavaScript, a refusal comes with a new page, on which its form may no longer stand. */
export function keepRefusal(refusal: string | undefined): void {
  const request = servedRequest.getStore();
  if (request && !request.response.req.headers["next-action"]) request.refusal = refusal;
}

export function keptRefusal(): string | undefined {
  return servedRequest.getStore()?.refusal;
}
