import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// Most test code runs a few times only, so optimising it costs more than it saves. Node 22 lacks the second flag.
const briefRun = [
  "--liftoff-only",
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=400000"] : []),
];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    // Each worker can hold a pool of 20 of the server's 300 connections.
    maxWorkers: Math.min(availableParallelism(), 8),
    execArgv: briefRun,
    experimental: { fsModuleCache: true },
    tags: [
      {
        name: "full-size",
        description: "At a stated limit. Left out of `npm run check`.",
        timeout: 300_000,
      },
    ],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // The developer's own settings must not reach a test.
    env: {
      APP_URL: "http://localhost:3000",
      AUTH_SECRET: "a secret that only the tests ever use",
      DATABASE_URL: "",
      SMTP_URL: "",
      LOG_LEVEL: "error",
    },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["tests/unit/**/*.test.{ts,tsx}"],
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: "integration",
          include: ["tests/integration/**/*.test.{ts,tsx}"],
          globalSetup: "tests/support/database-server.ts",
          isolate: false,
          setupFiles: "tests/support/database-per-file.ts",
        },
      },
      {
        extends: true,
        test: {
          name: "system",
          include: ["tests/system/**/*.test.ts"],
          globalSetup: ["tests/system/support/build.ts", "tests/support/database-server.ts"],
          sequence: { groupOrder: 1 },
          testTimeout: 300_000,
          hookTimeout: 300_000,
          expect: { poll: { timeout: 90_000, interval: 100 } },
        },
      },
    ],
  },
});
