import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import type { SchemaEngine } from "@prisma/schema-engine-wasm";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";

const schemaFolder = "prisma/schema";
const { CHAR, TEXT } = pg.types.builtins;

/** Prisma's native schema engine is a download; its WebAssembly build comes from npm. */
function loadEngine(): typeof SchemaEngine {
  const entry = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
  const bytes = fs.readFileSync(path.join(entry, "../schema_engine_bg.wasm"));
  const glue = bindings as unknown as {
    SchemaEngine: typeof SchemaEngine;
    __wbg_set_wasm(exports: object): void;
  };
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
    "./schema_engine_bg.js": bindings as unknown as WebAssembly.ModuleImports,
  });
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  glue.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
  return glue.SchemaEngine;
}

// The bindings hold one instance for the life of the process, and tests load this module many times.
const shared = globalThis as { entraxeSchemaEngine?: typeof SchemaEngine };
const Engine = (shared.entraxeSchemaEngine ??= loadEngine());

/** The adapter has no type for the catalogue's one-byte columns: the engine wants characters. */
function catalogueAdapter(pool: pg.Pool): PrismaPg {
  let characterColumns: boolean[] = [];
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  Object.assign(pool, {
    async query(...args: unknown[]) {
      const result = await query(...args);
      characterColumns = result.fields.map(({ dataTypeID }) => dataTypeID === CHAR);
      for (const field of result.fields) if (field.dataTypeID === CHAR) field.dataTypeID = TEXT;
      return result;
    },
  });
  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      const columnTypes = result.columnTypes.map((type, index) =>
        characterColumns[index] ? ColumnTypeEnum.Character : type,
      );
      return { ...result, columnTypes };
    };
    return adapter;
  };
  return factory;
}

/**
 * The SQL that takes the database at `url` to the Prisma schema, or "" when they agree.
 * Triggers and CHECK constraints are not compared.
 */
export async function schemaDiff(url: string): Promise<string> {
  const files = fs.readdirSync(schemaFolder).map((name) => ({
    path: name,
    content: fs.readFileSync(path.join(schemaFolder, name), "utf8"),
  }));
  const pool = new pg.Pool({ connectionString: url });
  try {
    const engine = await Engine.new(
      { datamodels: files.map((file) => [file.path, file.content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(catalogueAdapter(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: "." },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : (stdout ?? "");
  } finally {
    await pool.end();
  }
}
