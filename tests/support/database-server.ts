// Vitest's global set-up: one PostgreSQL server for the run, with a migrated database to copy.
import type { TestProject } from "vitest/node";
import { migrate } from "@/lib/platform/database/migrate";
import { buildCommands } from "@/scripts/build/steps";
import { openScratch } from "@/scripts/scratch-database";

declare module "vitest" {
  interface ProvidedContext {
    templateUrl: string;
  }
}

export default async function setup(project: TestProject) {
  await buildCommands();
  const server = await openScratch();
  await migrate(server.url).catch(async (error) => {
    await server.close();
    throw error;
  });
  project.provide("templateUrl", server.url);
  return server.close;
}
