import { z } from "zod";
import { config } from "@/lib/platform/config";
import { checkSchema, dutySchema } from "@/lib/engine";
import { errorStatuses } from "./api-error";
import { apiLimits } from "./limits";
import * as schemas from "./schemas";

const named = {
  Duty: dutySchema,
  Check: checkSchema,
  Drive: schemas.driveSchema,
  SizeResult: schemas.sizeResultSchema,
  CheckResult: schemas.checkResultSchema,
  Order: schemas.orderSchema,
  OrderPage: schemas.orderPageSchema,
  Error: schemas.errorSchema,
};

type Name = keyof typeof named;

const pointer = (name: string): string => `#/components/schemas/${name}`;
const one = (name: Name): object => ({ $ref: pointer(name) });
const oneOrMany = (name: Name): object => ({
  oneOf: [one(name), { type: "array", items: one(name), maxItems: apiLimits.items }],
});
const content = (schema: object): object => ({ "application/json": { schema } });

function components(): object {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(named)) registry.add(schema, { id });
  const made = z.toJSONSchema(registry, { io: "input", uri: pointer }).schemas;
  // A schema inside an OpenAPI document takes its address and dialect from the document.
  return Object.fromEntries(
    Object.entries(made).map(([name, { $id, $schema, ...schema }]) => [name, schema]),
  );
}

function responses(schema: object): object {
  const retry = { "Retry-After": { description: "Seconds to wait.", schema: { type: "integer" } } };
  const refusals = Object.entries(errorStatuses).map(([code, status]) => [
    status,
    {
      description: code,
      content: content(one("Error")),
      headers: code === "rate-limited" ? retry : undefined,
    },
  ]);
  return { 200: { description: "OK", content: content(schema) }, ...Object.fromEntries(refusals) };
}

function question(operationId: string, summary: string, input: Name, answer: Name): object {
  return {
    post: {
      operationId,
      summary,
      description: "Either `machine` or `serviceFactor` is required. An array gets an array.",
      requestBody: { required: true, content: content(oneOrMany(input)) },
      responses: responses(oneOrMany(answer)),
    },
  };
}

/** Made from the schemas that check the requests, so it cannot fall behind them. */
export function openApiDocument(): object {
  const query = z.toJSONSchema(schemas.orderQuerySchema).properties ?? {};
  return {
    openapi: "3.1.0",
    info: { title: "Entraxe", version: "1" },
    servers: [{ url: `${config().appUrl}/api/v1` }],
    security: [{ key: [] }],
    paths: {
      "/size": question("size", "Size a belt drive", "Duty", "SizeResult"),
      "/check": question("check", "Check an existing drive", "Check", "CheckResult"),
      "/orders": {
        get: {
          operationId: "orders",
          summary: "Read accepted quotes, oldest first",
          parameters: Object.entries(query).map(([name, schema]) => ({
            name,
            in: "query",
            schema,
          })),
          responses: responses(one("OrderPage")),
        },
      },
    },
    components: {
      schemas: components(),
      securitySchemes: { key: { type: "http", scheme: "bearer" } },
    },
  };
}
