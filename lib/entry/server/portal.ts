import path from "node:path";
import { config, packageRoot } from "@/lib/platform/config";
import { migrate } from "@/lib/platform/database/migrate";
import { UserError } from "@/lib/formats/errors";
import { log } from "@/lib/platform/log";
import { openDatabase } from "@/lib/platform/database/server/open";
import { isCheckout, rebuildPages } from "./checkout";
import { dataFolder } from "./data-folder";
import { availableAddress, type Address } from "./http/http";
import { keptSecret } from "./kept-secret";
import { runUntilStopped, type Stop } from "./stopping";
import { workerCount } from "./worker-count";

export interface PortalOptions {
  port: number;
  host?: string;
  data?: string;
  /** How many processes serve the pages. */
  workers?: number;
  demo?: boolean;
  dev?: boolean;
}

interface Started {
  url: string;
  /** Absent when the database is an external one. */
  dataFolder?: string;
  setupLink: string | null;
}

/** Shows the progress of one step of the start. */
export type ShowStep = <T>(
  name: "database" | "migrate" | "sample" | "pages",
  work: () => Promise<T>,
) => Promise<T>;

const loopback = "127.0.0.1";
const realSettings = ["DATABASE_URL", "APP_URL", "AUTH_SECRET", "SMTP_URL", "TRUST_PROXY"];

/** Where this process reaches itself. */
function ownOrigin({ host, port }: Address): string {
  const reached = { "0.0.0.0": loopback, "::": "::1" }[host] ?? host;
  return `http://${reached.includes(":") ? `[${reached}]` : reached}:${port}`;
}

function localUrl(address: Address): string {
  const local = [loopback, "0.0.0.0", "::"].includes(address.host);
  return local ? `http://localhost:${address.port}` : ownOrigin(address);
}

/** Pushes onto `stops` the way to undo each thing that it starts. */
async function start(
  options: PortalOptions,
  stops: Stop[],
  signal: AbortSignal,
  step: ShowStep,
): Promise<Started> {
  const { demo = false, dev = false } = options;
  if (dev && !isCheckout()) throw new UserError("operations.server.checkoutOnly");
  // Anyone may sign in to the demo, so it must touch nothing of a real installation.
  if (demo) for (const name of realSettings) delete process.env[name];
  // Nobody reads the demo's log, and a line for each request would bury its address.
  if (demo && !process.env.LOG_LEVEL) log.level = process.env.LOG_LEVEL = "warn";
  const folder = path.join(dataFolder(options.data), demo ? "demo" : "");
  const embedded = !process.env.DATABASE_URL;
  Object.assign(process.env, {
    ENTRAXE_DEMO: demo ? "1" : "",
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  // Refuses a faulty setting before anything is started.
  config();
  const host = (!demo && options.host) || loopback;
  const address = await availableAddress({ host, port: options.port });
  process.env.APP_URL ||= localUrl(address);

  const open = (): ReturnType<typeof openDatabase> => openDatabase(folder);
  const database = await (embedded ? step("database", open) : open());
  stops.push(database.close);
  if (!dev && isCheckout()) await rebuildPages(signal);
  const migrations = await step("migrate", () => migrate(database.url));
  for (const migration of migrations) log.debug({ migration }, "migrated");
  process.env.AUTH_SECRET ||= await keptSecret(database.url);
  // Next resolves some of its files from the working folder.
  process.chdir(packageRoot());

  // Loaded only now, because these modules read NODE_ENV as they load.
  if (demo)
    await (
      await import("./demo-database")
    ).prepareDemoDatabase(database.url, folder, (load) => step("sample", load));
  const { startServices } = await import("./services");
  const services = await startServices();
  stops.push(services.stop);
  signal.throwIfAborted();

  // Next fetches the page that an action redirects to. Left to guess, it takes the proxy's https.
  process.env.__NEXT_PRIVATE_ORIGIN = ownOrigin(address);
  const workers = demo || dev ? 1 : workerCount(options.workers, embedded);
  await step("pages", async () =>
    workers > 1
      ? (await import("./workers")).startWorkers(workers, address, stops)
      : (await import("./pages")).servePages(address, dev, stops),
  );
  return {
    url: config().appUrl,
    dataFolder: embedded ? folder : undefined,
    setupLink: services.setupLink,
  };
}

/** Runs the portal until a signal asks it to stop. */
export function runPortal(
  options: PortalOptions,
  step: ShowStep,
  announce: (started: Started) => void,
): Promise<void> {
  return runUntilStopped(async (stops, signal) =>
    announce(await start(options, stops, signal, step)),
  );
}
