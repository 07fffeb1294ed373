// Runs before each test file, so that importing `db` gives it an empty, migrated database.
import { afterAll } from "vitest";
import { newDatabase } from "./databases";

process.env.DATABASE_URL = await newDatabase("migrated");

// The pool is kept on `globalThis`, where the next file would find it.
afterAll(async () => {
  const { entraxePool } = globalThis;
  delete globalThis.entraxePool;
  await entraxePool?.end();
});
