import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { UserError } from "@/lib/formats/errors";
import { log } from "@/lib/platform/log";
import { servedRequest } from "@/lib/platform/request";
import { clientAddress } from "./client-address";
import { compress } from "./compress";
import { isOversize, refuseOversize } from "./oversize";
import { setSecurityHeaders } from "./security-headers";
import { takingTurns } from "./turns";

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface Address {
  host: string;
  port: number;
}

const drainMs = 20_000;
const incidental = /^\/(_next\/|api\/(health|ready)$)/;

async function listen(server: Server, { host, port }: Address): Promise<void> {
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw error.code === "EADDRINUSE"
      ? new UserError("operations.server.portTaken", { port: String(port) })
      : new UserError("operations.server.cannotListen", {
          address: `${host}:${port}`,
          reason: error.message,
        });
  });
}

/** Tries the address before the slow part of a start, and settles which port 0 means. */
export async function availableAddress(address: Address): Promise<Address> {
  const probe = createServer();
  await listen(probe, address);
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return { host: address.host, port };
}

function logWhenDone(request: IncomingMessage, response: ServerResponse, id: string): void {
  const { method, url = "" } = request;
  // A label's token is in its path.
  const path = url.split("?")[0]!.replace(/^\/m\/.+/, "/m/[token]");
  const started = performance.now();
  response.once("close", () => {
    const status = response.statusCode;
    const ms = Math.round(performance.now() - started);
    const level = status >= 500 ? "error" : incidental.test(path) ? "debug" : "info";
    log[level]({ requestId: id, method, path, status, ms }, "request");
  });
}

/** Serves `handle`. The function returned takes no more requests and waits for those under way. */
export async function serveHttp(
  handle: Handler,
  address: Address,
  trustProxy: boolean,
): Promise<() => Promise<void>> {
  const inTurn = takingTurns();
  // Longer than a proxy keeps an idle connection, or it would reuse one as we close it.
  const server = createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
    const id = randomUUID();
    // `_rsc` is the router's own parameter, not part of the page's address.
    const path = request.url?.replace(/[?&]_rsc(=[^&]*)?$/, "") ?? "/";
    const served = { id, path, response, clientAddress: clientAddress(request, trustProxy) };
    if (!request.url?.startsWith("/_next/static/")) setSecurityHeaders(request, response);
    response.setHeader("x-request-id", id);
    logWhenDone(request, response, id);
    if (isOversize(request)) return refuseOversize(response);
    compress(request, response);
    const answer = (): void =>
      void servedRequest.run(served, () =>
        handle(request, response).catch((err: unknown) => {
          log.error({ err }, "request failed");
          if (response.headersSent) response.destroy();
          else response.writeHead(500).end();
        }),
      );
    // A form does not wait, nor does a script, a style sheet or a health check.
    if (request.method === "GET" && !incidental.test(path)) void inTurn(response, answer);
    else answer();
    underWay.add(response.once("close", () => underWay.delete(response)));
  });
  const underWay = new Set<ServerResponse>();
  await listen(server, address);

  return async () => {
    server.close();
    const signal = AbortSignal.timeout(drainMs);
    // A set's iterator also visits the requests that arrive meanwhile on open connections.
    for (const response of underWay) {
      if (!signal.aborted) await once(response, "close", { signal }).catch(() => {});
    }
    server.closeAllConnections();
  };
}
