import next from "eslint-config-next/core-web-vitals";
import typescript from "eslint-config-next/typescript";
import { defineConfig, globalIgnores } from "eslint/config";
import { layerZones } from "./scripts/layers.js";

/** @type {(files: string[], regex: string, message: string) => import("eslint").Linter.Config} */
const forbidImports = (files, regex, message) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});

const database = "^(@/lib/platform/database/(?!generated/enums|paging$)|@prisma/|pg$)";

export default defineConfig(
  globalIgnores([
    "**/.next/",
    "dist/",
    ".entraxe/",
    "lib/platform/database/generated/",
    "test-results/",
  ]),
  next,
  typescript,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { ignoreRestSiblings: true, argsIgnorePattern: "^_actor$" },
      ],
    },
  },
  {
    files: ["{app,components,lib,scripts}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  forbidImports(["app/**"], database, "Routes reach the database through a use case in lib."),
  forbidImports(
    ["components/**"],
    `^@/app/|${database}`,
    "Components take data and actions as props.",
  ),
  forbidImports(["lib/**"], "^@/(app|components)/", "Imports run from app to components to lib."),
  forbidImports(["lib/engine/**"], "^(?!\\.|zod$)", "The engine imports only itself and zod."),
  { files: ["lib/**"], rules: { "import/no-restricted-paths": ["error", { zones: layerZones }] } },
);
