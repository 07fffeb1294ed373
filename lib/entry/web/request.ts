import { headers } from "next/headers";

/** Set by the server: the path and query being asked for. */
export async function currentPath(): Promise<string> {
  return (await headers()).get("x-entraxe-path") ?? "/";
}

/** Set by the server from the socket or a trusted proxy, over whatever the client sent. */
export async function clientAddress(): Promise<string> {
  return (await headers()).get("x-entraxe-client-ip") ?? "unknown";
}
