import type { Message } from "@/lib/formats/i18n/translator";
import type { FieldProblem } from "@/lib/formats/input/duty-json";

export const errorStatuses = {
  "invalid-input": 400,
  unauthorized: 401,
  forbidden: 403,
  "too-large": 413,
  "rate-limited": 429,
  unexpected: 500,
} as const;

export type ErrorCode = keyof typeof errorStatuses;

/** A refusal that a program can act on: `code` is stable, the words are for its developer. */
export class ApiError extends Error {
  override readonly name = "ApiError";

  constructor(
    readonly code: ErrorCode,
    readonly problems: FieldProblem[],
    readonly headers: Record<string, string> = {},
  ) {
    super(code);
  }
}

/** A refusal of the request as a whole. */
export function refusal(
  code: ErrorCode,
  problem: Message,
  headers?: ApiError["headers"],
): ApiError {
  return new ApiError(code, [{ field: "", problem }], headers);
}
