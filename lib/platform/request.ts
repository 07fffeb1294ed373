import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";

export interface ServedRequest {
  id: string;
  /** The path and query being asked for. */
  path: string;
  /** From the socket or a trusted proxy. */
  clientAddress: string;
  /** Next gives a page no way to set its own status. */
  response: ServerResponse;
  /** Why the form that this request posted was refused. */
  refusal?: string | undefined;
}

// The server's bundle and each of Next's hold a copy of this module; they share one store.
const shared = globalThis as { entraxeRequest?: AsyncLocalStorage<ServedRequest> };

/** Holds the request being served. */
export const servedRequest = (shared.entraxeRequest ??= new AsyncLocalStorage<ServedRequest>());
