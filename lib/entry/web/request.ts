import { servedRequest } from "@/lib/platform/log";

export function currentPath(): string {
  return servedRequest.getStore()?.path ?? "/";
}

export function clientAddress(): string {
  return servedRequest.getStore()?.clientAddress ?? "unknown";
}
