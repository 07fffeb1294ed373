import { z } from "zod";
import { reasonCodes, ruleCodes, verdicts, warningCodes } from "@/lib/engine";
import { errorStatuses, type ErrorCode } from "./api-error";
import { apiLimits } from "./limits";

// What the API answers. Loose objects, since a later release may add fields but never remove one.

const pulley = z.looseObject({
  code: z.string(),
  teeth: z.int().optional(),
  pitchDiameterMm: z.number(),
});

export const driveSchema = z.looseObject({
  family: z.string(),
  profile: z.string(),
  driver: pulley,
  driven: pulley,
  belt: z.looseObject({
    code: z.string(),
    lengthMm: z
      .number()
      .describe("Pitch length; for a ribbed belt or US pulleys, the effective length."),
    widthMm: z.number(),
    count: z.int(),
    ribs: z.int().optional(),
  }),
  centreMm: z.number(),
  drivenRpm: z.number(),
  beltSpeedMs: z.number(),
  wrapDeg: z.number(),
  teethInMesh: z.int().optional(),
  serviceFactor: z.number().optional(),
  designKw: z.number().optional(),
  capacityKw: z.number().optional().describe("Of the whole drive; absent when it is unrated."),
  basis: z.string().describe("Whose ratings the capacity rests on."),
  strandTensionN: z.number().optional(),
  shaftLoadN: z.number().optional(),
  parts: z.array(z.looseObject({ code: z.string(), quantity: z.int() })),
  warnings: z.array(z.looseObject({ code: z.enum(warningCodes), serious: z.boolean() })),
});

const reasons = z.array(z.looseObject({ code: z.enum(reasonCodes) }));

export const sizeResultSchema = z.looseObject({
  drives: z.array(driveSchema).describe("In catalogue order, those with a serious warning last."),
  reasons,
  recommended: driveSchema
    .optional()
    .describe("Absent when no drive fits. It need not be among `drives`."),
  why: z
    .looseObject({
      code: z.enum(["cheapest", "near-cheapest", "first"]),
      met: z.array(z.enum(ruleCodes)),
      skipped: z.array(z.enum(ruleCodes)).describe("The rules that would have left no drive."),
    })
    .optional(),
});

export const checkResultSchema = z.looseObject({
  verdict: z.enum(verdicts),
  drive: driveSchema.optional(),
  reasons,
});

const amount = z.string().regex(/^\d+(\.\d+)?$/);
const signed = z
  .string()
  .regex(/^-?\d+(\.\d+)?$/)
  .describe("Negative on a rebate.");
const address = z.array(z.string());

export const orderSchema = z.looseObject({
  id: z.guid().describe("Of this revision. An order comes again when its status changes."),
  status: z.enum(["accepted", "superseded", "cancelled"]),
  number: z.string(),
  revision: z.int(),
  title: z.string(),
  acceptedAt: z.iso.datetime(),
  orderReference: z.string(),
  customer: z.looseObject({
    id: z.guid(),
    number: z.string(),
    name: z.string(),
    vatNumber: z.string(),
    billingAddress: address,
    deliveryAddress: address,
  }),
  salesperson: z.looseObject({ name: z.string(), email: z.string() }),
  currency: z.string(),
  lines: z.array(
    z.looseObject({
      kind: z.string(),
      code: z.string(),
      erpItem: z.string(),
      description: z.string(),
      quantity: z.number().describe("Whole, unless the line has a unit."),
      unit: z.string().optional(),
      unitPrice: signed,
      discountPct: amount,
      net: signed,
    }),
  ),
  totals: z.looseObject({
    net: amount,
    vat: z.array(z.looseObject({ ratePct: amount, base: amount, amount })),
    gross: amount,
  }),
});

export const orderPageSchema = z.looseObject({
  orders: z.array(orderSchema),
  nextCursor: z.string().describe("Always given: keep it for the next request."),
  hasMore: z.boolean(),
});

const { ordersPerPage } = apiLimits;

export const orderQuerySchema = z.strictObject({
  cursor: z
    .string()
    .regex(/^\d{0,9}$/)
    .default("")
    .describe(
      "The `nextCursor` of the last page read. Leave it out to start from the first order.",
    ),
  limit: z.coerce.number().int().min(1).max(ordersPerPage.max).default(ordersPerPage.default),
});

const problem = { field: z.string().optional(), message: z.string() };

export const errorSchema = z.looseObject({
  error: z.looseObject({
    code: z.enum(Object.keys(errorStatuses) as ErrorCode[]),
    ...problem,
    problems: z.array(z.looseObject(problem)),
  }),
});
