import type { z } from "zod";
import {
  checkSchema,
  dutySchema,
  inputProblems,
  profiles,
  type Duty,
  type ExistingDrive,
} from "@/lib/engine";
import type { Message } from "@/lib/formats/i18n/translator";

/** `field` is the name in the JSON contract, or "" for the input as a whole. */
export interface FieldProblem {
  field: string;
  problem: Message;
}

export type Validated<T> = { ok: true; value: T } | { ok: false; problems: FieldProblem[] };

const profileNames = new Map(
  Object.values(profiles)
    .flat()
    .map((name) => [name.toLowerCase(), name]),
);

function isRecord(input: unknown): input is object {
  return typeof input === "object" && input !== null && !Array.isArray(input);
}

/** Drops nulls, and gives a choice such as `" spa"` or `"Timing"` its own letter case. */
function tidied(input: unknown): unknown {
  if (!isRecord(input)) return input;
  const given = Object.entries(input).filter(([, value]) => value !== null);
  return Object.fromEntries(
    given.map(([field, value]) => {
      if (typeof value !== "string") return [field, value];
      const choice = value.trim().toLowerCase();
      return [field, field === "profile" ? (profileNames.get(choice) ?? value) : choice];
    }),
  );
}

function validate<T>(schema: z.ZodType<T>, json: unknown): Validated<T> {
  const input = tidied(json);
  const result = schema.safeParse(input);
  if (result.success) return { ok: true, value: result.data };
  const problems = inputProblems(result.error, input).map(
    ({ field, code, figures }): FieldProblem => {
      const issue = result.error.issues.find(({ path }) => path[0] === field);
      if (code === "not-a-choice" && issue?.code === "invalid_value") {
        return {
          field,
          problem: { key: "files.duty.choices", values: { choices: issue.values.join(", ") } },
        };
      }
      return {
        field,
        problem: { key: `engine.problems.${code}`, values: figures as Message["values"] },
      };
    },
  );
  return { ok: false, problems };
}

/** Validates parsed JSON as a duty. A null counts as an absent field. */
export function readDutyJson(json: unknown): Validated<Duty> {
  const result = validate(dutySchema, json);
  if (result.ok || result.problems.some(({ field }) => field === "")) return result;
  // Rules across fields wait for sound fields: stand-ins let every fault be told at once.
  const rest = validate(dutySchema, { ...(json as object), motorKw: 1, driverRpm: 1 });
  const more = rest.ok ? [] : rest.problems;
  const untold = more.filter(({ field }) => !result.problems.some((told) => told.field === field));
  return { ok: false, problems: [...result.problems, ...untold] };
}

const searchFields = Object.keys(dutySchema.shape).filter((name) => !(name in checkSchema.shape));

/** A duty with a drive added is a check: the fields that only steer a search are passed over. */
export function readCheckJson(json: unknown): Validated<ExistingDrive> {
  const nulled = Object.fromEntries(searchFields.map((name) => [name, null]));
  return validate(checkSchema, isRecord(json) ? { ...json, ...nulled } : json);
}
