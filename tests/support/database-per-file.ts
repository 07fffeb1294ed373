// Runs before each integration test file, so that `db` is an empty, migrated database. Files share a
// process and its modules, which then load and compile only once.
import { afterAll, vi } from "vitest";
import { newDatabase, switchDatabase } from "./databases";

const environment = { ...process.env };
await switchDatabase(await newDatabase("migrated"));

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
  Object.assign(process.env, environment);
});
