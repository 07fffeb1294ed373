import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { clusterPassword, notedServer, superuser } from "@/lib/platform/database/server/cluster";
import {
  startPortal,
  temporaryFolder,
  type Portal,
  type RunOptions,
} from "@/tests/support/processes";
import { Visitor } from "./visitor";

export const manager = { email: "manager@example.com", password: "a long test password" };

/** Removed when the test ends, after the portals started later have stopped. */
export function folderForTest(): string {
  const folder = temporaryFolder();
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

/** Stopped when the test ends, however it ends. One process starts sooner, unless `env` asks for more. */
export async function portalForTest(args: string[], options: RunOptions = {}): Promise<Portal> {
  const portal = await startPortal(args, {
    ...options,
    env: { ENTRAXE_WORKERS: "1", ...options.env },
  });
  onTestFinished(async () => void (await portal.stop()));
  return portal;
}

export function printedLink(output: string): string | undefined {
  return /^http\S+token=\S+$/m.exec(output)?.[0];
}

/** Follows the link that a first start prints, and returns the new manager, signed in. */
export async function setUpCompany(portal: Portal): Promise<Visitor> {
  const visitor = new Visitor(portal.url);
  const form = await visitor.get(printedLink(portal.output.stdout)!);
  const page = await visitor.submit(form, 'name="company"', {
    company: "Test Transmissions",
    name: "Test manager",
    ...manager,
  });
  expect(page.path).toBe("/settings");
  return visitor;
}

export async function signIn(url: string, fields: Record<string, string>): Promise<Visitor> {
  const visitor = new Visitor(url);
  const marker = `name="${Object.keys(fields)[0]}"`;
  const page = await visitor.submit(await visitor.get("/sign-in"), marker, fields);
  expect(page.path).toBe("/");
  return visitor;
}

/** Returns the new account's id. */
export async function createAccount(visitor: Visitor, name: string): Promise<string> {
  const page = await visitor.submit(await visitor.get("/accounts/new"), "Create the account", {
    name,
  });
  return idIn(page.path);
}

export function idIn(path: string): string {
  const id = /[\da-f]{8}-[\da-f-]{27}/.exec(path)?.[0];
  if (!id) throw new Error(`Expected a record's page, and got ${path}`);
  return id;
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The running embedded database, reached without becoming one of those who keep it running. */
export function embeddedUrl(folder: string): string {
  const cluster = path.join(folder, "postgres");
  return `postgresql://${superuser}:${clusterPassword(cluster)}@127.0.0.1:${notedServer(cluster)!.port}/entraxe`;
}
