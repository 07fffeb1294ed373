import type { z } from "zod";
import type { ProblemCode } from "./base/codes";
import type { Figures } from "./base/types";

/** What is wrong with one field of a duty or a check. `field` is "" for the input as a whole. */
export interface Problem {
  field: string;
  code: ProblemCode;
  figures: Figures;
}

const wrongType: Record<string, ProblemCode> = {
  number: "not-a-number",
  int: "not-whole",
  boolean: "not-a-boolean",
};

/** Turns a refusal by `dutySchema` or `checkSchema` into codes, given the input that was refused. */
export function inputProblems(error: z.ZodError, input: unknown): Problem[] {
  return error.issues.flatMap((issue): Problem[] => {
    const field = issue.path.join(".");
    const one = (code: ProblemCode, figures: Figures = {}): Problem[] => [{ field, code, figures }];
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key) => ({ field: key, code: "unknown-field", figures: {} }));
    }
    if (issue.code === "custom") return one(issue.message as ProblemCode);
    if (field === "") return one("not-an-object");
    if ((input as Record<string, unknown>)[field] === undefined) return one("required");
    if (issue.code === "too_small") return one("too-small", { min: Number(issue.minimum) });
    if (issue.code === "too_big") return one("too-large", { max: Number(issue.maximum) });
    if (issue.code === "invalid_type") return one(wrongType[issue.expected] ?? "not-a-choice");
    return one("not-a-choice");
  });
}
