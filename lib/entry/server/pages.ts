import next from "next";
import { config, packageRoot } from "@/lib/platform/config";
import { sendConsoleToLog } from "./console-to-log";
import { serveHttp, type Address } from "./http/http";
import type { Stop } from "./stopping";

/** Serves the pages in this process. Pushes onto `stops` the way to undo each thing that it starts. */
export async function servePages(address: Address, dev: boolean, stops: Stop[]): Promise<void> {
  const pages = next({ dev, dir: packageRoot(), hostname: address.host, port: address.port });
  if (!dev) stops.push(sendConsoleToLog());
  await pages.prepare();
  stops.push(() => pages.close());
  stops.push(await serveHttp(pages.getRequestHandler(), address, config().trustProxy));
}
