// The JSON contract that the command line and the API share.
import { sizeDrive, type Duty, type SizeOptions, type SizeResult } from "@/lib/engine";
import type { FieldProblem, Validated } from "./duty-json";

const maxProblems = 50;

export type SizeAnswer = Pick<
  SizeResult,
  "drives" | "reasons" | "total" | "recommended" | "why" | "relaxations"
>;

export function sizeAnswer(duty: Duty, options?: SizeOptions): SizeAnswer {
  const { drives, reasons, total, recommended, why, relaxations } = sizeDrive(duty, options);
  return { drives, reasons, total, ...(recommended && { recommended, why }), relaxations };
}

/** Validates one object or an array of them. A problem in an array is named like `[2].motorKw`. */
export function readEach<T>(json: unknown, read: (item: unknown) => Validated<T>): Validated<T[]> {
  const many = Array.isArray(json);
  const value: T[] = [];
  const problems: FieldProblem[] = [];
  for (const [index, item] of (many ? (json as unknown[]) : [json]).entries()) {
    const one = read(item);
    if (one.ok) value.push(one.value);
    for (const { field, problem } of one.ok ? [] : one.problems) {
      problems.push({ field: [many && `[${index}]`, field].filter(Boolean).join("."), problem });
    }
    if (problems.length >= maxProblems) break;
  }
  return problems.length > 0
    ? { ok: false, problems: problems.slice(0, maxProblems) }
    : { ok: true, value };
}
