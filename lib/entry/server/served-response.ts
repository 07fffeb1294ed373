import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";

// The server's bundle and each of Next's hold a copy of this module; they share one store.
const shared = globalThis as { entraxeResponse?: AsyncLocalStorage<ServerResponse> };

/** The response being written. Next gives a page no way to set its own status. */
export const servedResponse = (shared.entraxeResponse ??= new AsyncLocalStorage<ServerResponse>());
